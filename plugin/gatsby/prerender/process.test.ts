/* What an example does to the process that runs it. Jest's own globals and handlers would hide that. */
import { execFile } from 'node:child_process';
import path from 'node:path';
import { build } from 'esbuild';
import { temporaryFolder } from '../../../tests/support/render-post.js';

let bundle;

beforeAll(async () => {
  const cssAsText = {
    name: 'css',
    setup: (esbuild) =>
      esbuild.onResolve({ filter: /\.css\.js$/ }, (module) => ({
        path: path.join(module.resolveDir, module.path.replace(/\.js$/, '')),
      })),
  };
  const { outputFiles } = await build({
    stdin: {
      contents: `export * from './tests/support/prerender.js';
        export * from './plugin/gatsby/prerender/watchdog.js';`,
      resolveDir: process.cwd(),
    },
    bundle: true,
    write: false,
    platform: 'node',
    jsx: 'automatic',
    loader: { '.css': 'text' },
    define: { __non_webpack_require__: 'require', 'process.env.NODE_ENV': '"production"' },
    plugins: [cssAsText],
  });
  bundle = outputFiles[0].text;
});

/** Runs `main.js` in a new site folder. Each file can use `prerender` and `watchWorkers`. */
function runSite(files) {
  const prelude = `const { prerender, watchWorkers } = require('./bundle.js');\n`;
  const scripts = Object.entries(files).map(([name, code]) => [name, prelude + code]);
  const cwd = temporaryFolder({ 'bundle.js': bundle, ...Object.fromEntries(scripts) });
  return new Promise((resolve) =>
    execFile(process.execPath, ['main.js'], { cwd }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.signal ?? error.code) : 0, stdout, stderr }),
    ),
  );
}

test('examples print nothing, and leave the process as it was', async () => {
  const examples = [
    'console.table([1]); console.trace(); globalThis.console.log(1); <b>printed</b>',
    'Promise.reject(1); (async () => { await 1; throw 1 })(); <b>rejected</b>',
    'import { reject } from "a"; reject(); <b>imported</b>',
    'globalThis.setInterval(() => { throw 1 }); queueMicrotask(() => { throw 1 }); <b>timers</b>',
    'await new Response("{}").json(); <b>ok</b>',
    'const c = new AbortController(); c.signal.onabort = () => { throw 1 }; c.abort(); <b>ok</b>',
    'const t = new EventTarget(); t.addEventListener("a", () => { throw 1 }); t.dispatchEvent(new Event("a"))',
  ];
  const { code, stdout, stderr } = await runSite({
    'main.js': `
      const state = () => [
        ...[globalThis, console, process, Promise.prototype, require('net').Socket.prototype].map(
          (owner) => Object.getOwnPropertyNames(owner).map((name) => [name, Reflect.get(owner, name, owner)]),
        ),
        process.eventNames(),
      ];
      const before = state();
      const imports = { a: () => ({ reject: async () => { await 1; throw 1 } }) };
      const previews = ${JSON.stringify(examples)}.map((code) => prerender(code, { imports }).preview);
      require('assert').deepStrictEqual(state(), before);
      // The site's own rejections are still heard.
      process.once('unhandledRejection', (reason) => console.log(JSON.stringify([reason, ...previews])));
      Promise.reject('site');`,
  });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(JSON.parse(stdout)).toEqual([
    'site',
    ...['printed', 'rejected', 'imported', 'timers'].map((text) => `<b>${text}</b>`),
    ...[null, null, null],
  ]);
});

describe('with async hooks on, as under React 19', () => {
  const withHooks = (code) =>
    runSite({
      'main.js': `
        require('async_hooks').createHook({ init() {}, before() {} }).enable();
        const imports = { a: () => ({ spin() { for (;;); } }) };
        setImmediate(async () => {
          await null;
          const { preview, faults } = prerender(${JSON.stringify(code)}, { imports });
          setImmediate(() => console.log(preview ?? faults[0], prerender('await 1; <b>next</b>').preview));
        });`,
    });

  test.concurrent.each([
    'try { await 1; /(a+)+b/.test("a".repeat(50)) } catch {}',
    'import { spin } from "a"; Promise.resolve().then(spin)',
  ])('a timeout in a promise does not abort the process: %s', async (example) => {
    const { code, stdout } = await withHooks(example);
    expect(stdout).toMatch(/^post.mdx:10: .*more than 5 seconds.* <b>next<\/b>\n$/);
    expect(code).toBe(0);
  });

  test.concurrent.each([
    [
      'class A { f() { return 1 } }\nclass B extends A { async f() { await 0; return super.f() + String(arguments[0]) } }\nconst s = await new B().f(2)\nlet n = 0\nfor (let i = 0; i < 1e4; i++) n += Math.abs(1)\nconst [t] = useState(null?.a().b ?? s.trim());\n<b>{t} {n}</b>',
      /^<b>12 10000<\/b> /,
    ],
    ['await 1;\nJSON.parse("{")', /^post.mdx:12: .*SyntaxError/],
  ])('async code keeps its meaning: %s', async (example, expected) => {
    expect((await withHooks(example)).stdout).toMatch(expected);
  });
});

describe('the watchdog', () => {
  /** A build whose worker renders three examples. The second, on line 20, calls an import with this body. */
  const buildWith = (body) =>
    runSite({
      'worker.js': `
        const imports = { a: () => ({ call() { ${body} } }) };
        const turn = () => new Promise((resolve) => setTimeout(resolve, 20));
        (async () => {
          prerender('await 1; <b />', { line: 10 });
          await turn();
          prerender('import { call } from "a"; call()', { line: 20, imports });
          await turn();
          prerender('<b />', { line: 30 });
        })();`,
      'main.js': `
        const onStall = (message) => (console.log(message), stop(), worker.kill('SIGKILL'));
        const stop = watchWorkers(process.cwd(), { onStall, onDeath: console.log }, 4);
        const env = { GATSBY_WORKER_POOL_WORKER: 'true' };
        const worker = require('child_process').spawn(process.execPath, ['worker.js'], { env });
        worker.on('exit', (code) => code === 0 && stop());`,
    });
  const BLOCK = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)';

  test.concurrent.each([
    ['exits', 'process.exit(3)', 'died'],
    ['is killed outright', 'process.kill(process.pid, "SIGKILL")', 'died'],
    ['throws in a timer', 'setTimeout(() => { throw 1 }, 1500)', 'died'],
    ['rejects later', 'Promise.resolve().then(() => void Promise.reject(1))', 'died'],
    ['blocks in a microtask', `queueMicrotask(() => ${BLOCK})`, 'has been stuck'],
    ['blocks in a timer', `setTimeout(() => ${BLOCK}, 1500)`, 'has been stuck'],
  ])('names the example whose import %s', async (_name, body, event) => {
    const { stdout } = await buildWith(body);
    expect(stdout).toMatch(
      new RegExp(`^post.mdx:20: The process that renders pages ${event}.*\n$`),
    );
  });

  test.concurrent('says nothing of a harmless timer', async () => {
    expect(await buildWith('setTimeout(() => {}, 6000)')).toMatchObject({ code: 0, stdout: '' });
  });
});
