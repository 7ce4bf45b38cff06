import { homedir } from 'node:os';
import fc from 'fast-check';
import { parseFragment, serialize } from 'parse5';
import { prerender } from '../../../tests/support/prerender.js';
import { containedHtml } from './contained-html.js';
import { describeFault, withoutAbsolutePaths } from './fault-report.js';

let warn;
beforeEach(() => void (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

test.each([
  ['hooks', 'const [n] = useState(2);\n<b>{n} {n}</b>', '<b>2 2</b>'],
  ["the page's context", '<b>{useContext(Theme)}</b>', '<b>site</b>'],
  [
    'providers and consumers',
    '<><Theme.Provider value="own"><Theme.Consumer>{(t) => <i>{t}</i>}</Theme.Consumer></Theme.Provider><Theme.Consumer>{(t) => t}</Theme.Consumer></>',
    '<i>own</i>site',
  ],
  [
    'classes, memo and forwardRef, in order',
    'class A extends Component { state = { a: 1 }; static contextType = Theme; render() { return <u>{this.state.a}{this.context}</u> } }\nconst B = memo(forwardRef((p, r) => <s {...p} />));\n<p>0<A />2<B>3</B>4</p>',
    '<p>0<u>1site</u>2<s>3</s>4</p>',
  ],
  [
    'state set while rendering',
    'const [n, set] = useState(0); if (n < 3) set(n + 1);\n<b>{n}</b>',
    '<b>3</b>',
  ],
  [
    'form controls',
    '<><select defaultValue="b"><option>a</option><option>b</option></select><textarea defaultValue="t" /><input autoFocus /></>',
    '<select><option>a</option><option selected="">b</option></select><textarea>t</textarea><input>',
  ],
  ['await', 'const a = await Promise.resolve(1);\n<b>{a}</b>', '<b>1</b>'],
  [
    'a long sleep',
    'await new Promise((done) => setTimeout(done, 1e7));\n<b>late</b>',
    '<b>late</b>',
  ],
  ['a late render', 'Promise.resolve(<b>then</b>).then(render)', '<b>then</b>'],
  [
    'left-over timers',
    'setInterval(() => { throw 1 }, 1); setTimeout(() => { for (;;); });\n<b>ok</b>',
    '<b>ok</b>',
  ],
  [
    'the browser in effects and handlers',
    'useEffect(() => { document.title = 1 });\n<a onClick={() => alert(1)}>ok</a>',
    '<a>ok</a>',
  ],
  [
    'a test for the browser',
    '<b>{typeof window} {typeof process} {typeof navigator}</b>',
    '<b>undefined undefined undefined</b>',
  ],
  [
    'what Node and browsers share',
    '<b>{new URL("https://a.test/b").pathname}{btoa("a")}{globalThis.Math.abs(-1)}</b>',
    '<b>/bYQ==1</b>',
  ],
  [
    'the allowed parts of other globals',
    'const c = new AbortController(); c.abort();\n<b>{crypto.randomUUID().length} {typeof performance.now()} {String(c.signal.aborted)} {new Blob(["ab"]).size} {String(WebAssembly.validate(new Uint8Array(1)))}</b>',
    '<b>36 number true 2 false</b>',
  ],
  [
    'a withheld global that only an effect uses',
    'const get = fetch; useEffect(() => { get("/") });\n<b>{typeof fetch}</b>',
    '<b>function</b>',
  ],
  [
    'a subclass of Promise',
    'class P extends Promise { tag = "own" }\nconst p = P.resolve(1); p.more = 2;\n<b>{await p}{p.more}{p.tag}</b>',
    '<b>12own</b>',
  ],
  ['a script', '<p><script>alert(1)</script>a</p>', '<p>a</p>'],
  [
    'stray end tags',
    '<i dangerouslySetInnerHTML={{ __html: "</div></main><b>a" }} />',
    '<i><b>a</b></i>',
  ],
  ['a pre that starts with a line break', '<pre>{"\\na"}</pre>', '<pre>\n\na</pre>'],
  [
    'a deep tree',
    'const A = ({ n }) => n ? <><A n={n - 1} />{null}</> : "end";\n<A n={190} />',
    'end',
  ],
])('shows %s', (_name, code, preview) => {
  expect(prerender(code)).toEqual({ preview, logs: '', faults: [] });
});

test('uses TypeScript, imports and overrides of tags', () => {
  const { preview } = prerender(
    'import { name } from "./a";\nconst n: string = name;\n<a>{n}</a>',
    {
      grammarId: 'tsx',
      imports: { './a': () => ({ name: 'Ada' }) },
      components: { a: (props) => <em {...props} /> },
    },
  );
  expect(preview).toBe('<em>Ada</em>');
});

test('logs once, as text, and as the browser would', () => {
  const { logs } = prerender(
    'console.log("<b>", new Map([[1, /a/]]), new Error("e"));\nPromise.resolve(2).then(console.log);\n() => { console.log(3); return null }',
  );
  expect(logs).toBe('<div>&#60;b> Map {1 => /a/} Error: e</div><div>2</div><div>3</div>');
});

test("an example's globals are its own", () => {
  prerender('globalThis.leak = 1; Array.prototype.leak = 1;');
  expect(prerender('<b>{typeof leak}{typeof [].leak}</b>').preview).toBe(
    '<b>undefinedundefined</b>',
  );
  expect([globalThis.leak, [].leak]).toEqual([undefined, undefined]);
});

test.each([
  '<b>{window.innerWidth}</b>',
  '() => <b>{document.title}</b>',
  'localStorage.getItem("a")',
  'navigator.language',
  'matchMedia("print")',
  'class A extends HTMLElement {}',
  'new WebSocket("ws://127.0.0.1")',
  'requestAnimationFrame(() => {})',
  'globalThis.document.title',
  'await 1; location.href',
  'try { await fetch("http://127.0.0.1/") } catch {}\n<b>failed</b>',
  'await new Response("{}").json(); <b>ok</b>',
  'const c = new AbortController(); c.signal.onabort = () => { throw 1 }; c.abort()',
  'new AbortController().signal.addEventListener("abort", () => {})',
  'class Store extends EventTarget {}',
  'AbortSignal.timeout(1)',
  'new ReadableStream({ pull() { for (;;); } })',
  'new globalThis.MessageChannel()',
  'new FinalizationRegistry(() => {})',
  'WebAssembly.compile(new Uint8Array(1))',
  'crypto.subtle.digest("SHA-1", new Uint8Array(1))',
  'performance.mark("a")',
  'console.log(new Error().stack)',
  '<pre>{new Error().stack}</pre>',
  'await new Promise(() => {})',
  'setInterval(() => {}, 1); await new Promise(() => {})',
  'const A = lazy(() => new Promise(() => {}));\n<Suspense><A /></Suspense>',
  '() => { throw new Promise(() => {}) }',
  '<b>{useSyncExternalStore(() => () => {}, () => 1)}</b>',
  'import { createPortal } from "react-dom";\nrender(createPortal(<b />, { nodeType: 1 }))',
  'class B extends Component { componentDidCatch() {} render() { return this.props.children } }\nconst A = () => { throw 1 };\n<B><A /></B>',
  '<plaintext />',
])('leaves to the browser: %s', (code) => {
  const imports = { 'react-dom': () => jest.requireActual('react-dom') };
  expect(prerender(code, { imports })).toEqual({ faults: [] });
});

test.each([
  ['1;\n<b>{</b>', 12, 'SyntaxError'],
  ['1;\n2;\nwindwo.a', 13, 'ReferenceError: windwo is not defined'],
  ['const A = () => {\n  null.a;\n};\n<A />', 12, 'TypeError'],
  ['class A extends Component {\n  constructor() { throw new Error("made") }\n}', 12, 'made'],
  ['await 1;\nthrow new Error("late")', 12, 'Error: late'],
  ['await Promise.reject("text")', 10, 'text'],
  ['throw null', 10, 'null'],
  ['process.exit(1)', 11, 'process is not defined'],
  ['<b>{{}}</b>', 10, 'Objects are not valid'],
  ['<b style="color: red" />', 10, '`style` prop'],
  ['const A = undefined;\n<A />', 10, 'Expected a component'],
  ['const [n, set] = useState(0);\nset(n + 1);', 12, 'Too many re-renders'],
  ['const f = () => f();\nf()', 11, 'Maximum call stack'],
  ['const A = () => <p><A /><A /></p>;\n<A />', 10, 'nested more than'],
  ['1;\nfor (;;) try { while (true); } catch {}', 12, 'A loop ran'],
  ['() => {\n  while (true);\n}', 12, 'A loop ran'],
  ['while (true) await 1', 11, 'A loop ran'],
  ['const spin = async () => { await 1; spin() }; spin()', 11, 'A loop ran'],
  ['const spin = () => Promise.resolve().then(spin).catch(spin); spin()', 10, 'A loop ran'],
  ['await 1; /(a+)+b/.test("a".repeat(50))', 10, 'more than 5 seconds'],
])('reports %s', (code, line, reason) => {
  const { preview, faults } = prerender(code);
  expect(preview).toBeUndefined();
  expect(faults).toEqual([expect.stringMatching(new RegExp(`^post.mdx:${line}: .*${reason}`))]);
});

test('names an import that throws, and forgets what it half loaded', () => {
  const moduleCache = { page: {} };
  const load = () => {
    moduleCache.half = {};
    throw new Error(`Broken in ${process.cwd()}/a.js`);
  };
  const { faults } = prerender('1;\nimport "./a"', { imports: { './a': load }, moduleCache });
  expect(faults[0]).toMatch(
    /^post.mdx:12: .*"\.\/a" could not be loaded. Error: Broken in \.\/a\.js/,
  );
  expect(moduleCache).toEqual({ page: {} });
});

test.each([
  ['/srv/my work/site/src/a.js', './src/a.js'],
  ['at f (/srv/my work/node_modules/a/b.js:1:2)', 'at f (../node_modules/a/b.js:1:2)'],
  ['"file:///srv/my work/site/a.js"', '"./a.js"'],
  ['/srv/my work/site-2/a.js', '../site-2/a.js'],
  [`open '${homedir()}/.npmrc'`, "open '~/.npmrc'"],
  ['/opt/ada/lib/a.js and C:\\Users\\ada\\b.js', '…/a.js and …/b.js'],
  ['No /api/users at https://a.test/srv/home/a', 'No /api/users at https://a.test/srv/home/a'],
])('a message shortens the paths in %s', (message, expected) => {
  expect(withoutAbsolutePaths(message, '/srv/my work/site')).toBe(expected);
});

test('a path is shortened before a long message is cut', () => {
  const { faults } = prerender(`throw "${'a'.repeat(290)} ${process.cwd()}/b.js"`);
  expect(faults[0]).toContain('a ./b.js.');
});

test("outside a build, a fault goes to the server's log once", () => {
  const { faults } = prerender('throw new Error("on request")');
  prerender('throw new Error("on request")');
  expect(warn.mock.calls).toEqual([[`gatsby-plugin-code-fences: ${faults[0]}`]]);
});

test("a fault's line allows for hidden lines, and for an included file", () => {
  const block = { code: '// hide-next-line\na\nb\nc', text: 'b\nc', live: { where: 'a.mdx:3' } };
  expect(describeFault({ message: 'No', line: 2 }, block)).toMatch(/^a\.mdx:7: /);
  expect(describeFault({ message: 'No', line: 2 }, block, true)).toMatch(/^a\.mdx:3: .* line 4 of/);
});

test('no HTML that is kept changes the page around it', () => {
  const tags =
    'div p li dd b a table td tr select svg main ul textarea template button body h1'.split(' ');
  const pieces = [...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`]), 'a', '<!--', '<'];
  const around = (html) =>
    `<main><ul><li><div id="still">${html}</div><p>after</p></li></ul></main>`;
  let kept = 0;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 10 }), (chosen) => {
      const html = containedHtml(chosen.join(''));
      if (html === undefined) return;
      kept++;
      const page = parseFragment(around(html));
      page.childNodes[0].childNodes[0].childNodes[0].childNodes[0].childNodes = [];
      expect(serialize(page)).toBe(around(''));
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(kept).toBeGreaterThan(950);
});
