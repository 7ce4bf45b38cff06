import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../../tests/support/gatsby.js';
import { mockServices } from '../../../tests/support/mock-services.js';
import { temporaryFolder } from '../../../tests/support/render-post.js';

let service, cacheDirectory, siteDirectory;
beforeEach(async () => {
  service = await mockServices();
  cacheDirectory = temporaryFolder();
  siteDirectory = temporaryFolder();
});
afterEach(() => (jest.restoreAllMocks(), service.close()));

/** A build has a module of its own, and shares only the cache with other builds. */
function newBuild({ offline = false, ...options } = {}) {
  jest.resetModules();
  const load = jest.requireActual('./load.js').default;
  return async (code) => {
    const warnings = [];
    const rows = await load(
      { code },
      {
        options: { origin: service.origin, ...options },
        offline,
        siteDirectory,
        cacheDirectory,
        signal: new AbortController().signal,
        doNotCache() {},
        warn: (message) => warnings.push(message),
      },
    );
    return { rows, sizes: rows.map((row) => row.size?.size), warnings };
  };
}
const asked = () => service.requests.map(({ spec }) => spec);

test('asks politely for scoped and versioned packages, each once', async () => {
  const load = newBuild();
  const { rows, warnings } = await load(' @a/b@^2 \n\nc\nc\nd\ne');
  await load('c');
  expect(warnings).toEqual([]);
  expect(rows[1]).toEqual({
    written: 'c',
    page: `${service.origin}/package/c@1.2.3`,
    size: {
      name: 'c',
      version: '1.2.3',
      size: 4096,
      gzip: 1024,
      dependencyCount: 2,
      isTreeShakeable: true,
      description: 'About c',
      repository: 'https://example.com/c',
    },
  });
  expect(asked().sort()).toEqual(['@a/b@^2', 'c', 'd', 'e']);
  expect(service.requests.map(({ url }) => url)).toContain('/api/size?package=%40a%2Fb%40%5E2');
  expect(service.requests[0].headers['x-bundlephobia-user']).toBe('gatsby-plugin-code-fences');
  expect(service.mostAtOnce).toBeLessThanOrEqual(2);
});

test('reports JavaScript and not CSS, invents nothing, and drops a javascript: URL', async () => {
  const { rows } = await newBuild()('styled\nbare\n@mdx-js/react');
  expect(rows[0].size).toMatchObject({ size: 700, gzip: 300 });
  expect(rows[1].size).toEqual({ name: 'bare', version: '1.0.0', size: 10, gzip: 5 });
  expect(rows[2].size.repository).toBeUndefined();
});

test.each([
  ['blocked', 'HTTP 403: This package is blocked'],
  ['missing', "HTTP 404: The package doesn't exist"],
  ['unbuildable', 'HTTP 500: Failed to build'],
  ['limited', 'HTTP 429'],
  ['outage', 'HTTP 502'],
  ['shapeless', 'HTTP 200'],
  ['hang', 'no answer in time'],
])('%s gives a link and a reason, and the next build tries again', async (name, reason) => {
  const options = name === 'hang' ? { timeout: 500 } : {};
  const { rows, warnings } = await newBuild(options)(name);
  expect(rows).toEqual([{ written: name, page: `${service.origin}/package/${name}` }]);
  expect(warnings).toEqual([expect.stringContaining(`(${reason})`)]);
  await newBuild(options)(name);
  expect(asked()).toEqual([name, name]);
});

test('after a 429, asks for other packages but not for that one', async () => {
  const load = newBuild();
  await load('limited');
  expect((await load('a\nlimited\nb')).sizes).toEqual([4096, undefined, 4096]);
  expect(asked().sort()).toEqual(['a', 'b', 'limited']);
});

test('sits out a short Retry-After, and asks once more', async () => {
  service.next.push([429, '', { 'Retry-After': '1' }]);
  expect(await newBuild()('a')).toMatchObject({ sizes: [4096], warnings: [] });
  const [first, second] = service.requests;
  expect(second.at - first.at).toBeGreaterThanOrEqual(1000);

  service.next.push(...Array(3).fill([429, '', { 'Retry-After': '0' }]));
  expect((await newBuild()('b')).sizes).toEqual([undefined]);
  expect(asked()).toEqual(['a', 'a', 'b', 'b']);
});

test.each([
  ['in seconds', () => '300', 300],
  ['as a date', () => new Date(Date.now() + 300_000).toUTCString(), 300],
  ['that cannot be read', () => 'soon 1', 60],
])(
  'four 429s in a row stop all requests, until a Retry-After %s',
  async (_name, header, seconds) => {
    const load = newBuild();
    const start = Date.now();
    const clock = jest.spyOn(Date, 'now').mockReturnValue(start);
    service.next.push(...Array(4).fill([429, '', { 'Retry-After': header() }]));
    await load('a\nb\nc\nd');

    clock.mockReturnValue(start + (seconds - 10) * 1000);
    expect((await load('e')).warnings).toEqual([expect.stringContaining('limiting requests')]);
    clock.mockReturnValue(start + (seconds + 1) * 1000);
    expect((await load('f')).sizes).toEqual([4096]);
    expect(asked().sort()).toEqual(['a', 'b', 'c', 'd', 'f']);
  },
);

test('asks no more once the service has gone silent', async () => {
  const silent = newBuild({ timeout: 200 });
  await silent('hang1\nhang2\nhang3\nhang4');
  await silent('a');
  expect(asked()).not.toContain('a');
});

test('asks no more once its gateway has timed out four times', async () => {
  const load = newBuild();
  service.next.push([504, ''], [522, ''], [524, ''], [524, '']);
  await load('a\nb\nc\nd');
  expect((await load('e')).warnings).toEqual([expect.stringContaining('not answering')]);
  expect(asked()).not.toContain('e');
});

test('stays on the line for an analysis of 100 seconds, which hanging up would drop', async () => {
  // A hundred times as fast.
  const timeout = AbortSignal.timeout.bind(AbortSignal);
  jest.spyOn(AbortSignal, 'timeout').mockImplementation((limit) => timeout(limit / 100));
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (_url, { signal }) => {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    signal.throwIfAborted();
    return Response.json({ name: 'slow', version: '1.0.0', size: 10, gzip: 5 });
  });
  expect((await newBuild({ timeout: 15_000 })('slow')).warnings).toEqual([
    expect.stringContaining('raise `bundlephobia.timeout`'),
  ]);
  expect(await newBuild()('slow')).toMatchObject({ sizes: [10], warnings: [] });
});

test('uses the cache while it is fresh, and stale figures when a refresh fails', async () => {
  await newBuild()('a');
  expect((await newBuild()('a')).sizes).toEqual([4096]);
  expect(asked()).toEqual(['a']);

  service.isDown = true;
  expect(await newBuild({ maxAge: 0 })('a')).toMatchObject({
    sizes: [4096],
    warnings: [expect.stringContaining('earlier figures')],
  });
  expect(asked()).toEqual(['a', 'a']);
});

test('a damaged cache entry is fetched again', async () => {
  await newBuild()('a');
  writeFileSync(path.join(cacheDirectory, readdirSync(cacheDirectory)[0]), '{"version');
  expect((await newBuild()('a')).sizes).toEqual([4096]);
});

test('offline, uses what it has and makes no request', async () => {
  await newBuild()('a');
  expect(await newBuild({ offline: true, maxAge: 0 })('a\nb')).toMatchObject({
    sizes: [4096, undefined],
    warnings: [],
  });
  expect(asked()).toEqual(['a']);
});

test('a line that is no package is kept, and never sent', async () => {
  expect(await newBuild()('../a?force=1')).toMatchObject({
    rows: [{ written: '../a?force=1' }],
    warnings: [expect.stringContaining('not a package')],
  });
  expect(asked()).toEqual([]);
});

test('the cache keeps the names and the format of version 1', async () => {
  const fileOf = (spec) =>
    path.join(
      cacheDirectory,
      `${createHash('sha256').update(spec).digest('hex').slice(0, 32)}.json`,
    );
  const size = { name: 'old', version: '1.0.0', size: 7, gzip: 3 };
  const entry = { version: 1, origin: service.origin, fetchedAt: Date.now(), size };
  writeFileSync(fileOf('old@1'), JSON.stringify(entry));
  expect((await newBuild()('old@1\na')).sizes).toEqual([7, 4096]);
  expect(Object.keys(JSON.parse(readFileSync(fileOf('a'), 'utf8')))).toEqual(Object.keys(entry));
});

describe('an installed package', () => {
  const install = (name, source, manifest = {}, files = {}) =>
    writeFiles(path.join(siteDirectory, 'node_modules', name), {
      'package.json': JSON.stringify({ name, version: '2.1.0', ...manifest }),
      'index.js': source,
      ...files,
    });
  const text = (length) => `export default "${'x'.repeat(length)}";`;
  const offline = (code) => newBuild({ offline: true })(code);

  test('is measured when the service fails, with its dependencies and without its peers', async () => {
    install('dependency', text(1000));
    install('peer', text(50_000));
    install(
      '@my/lib',
      `/* ${'A comment. '.repeat(500)} */
      import './style.css';
      import 'node:fs';
      export { default as a } from 'dependency';
      export { default as b } from 'peer';
      export * from 'peer/deep';
      if (process.env.NODE_ENV !== 'production') console.log("${'y'.repeat(5000)}");`,
      {
        description: 'Mine',
        repository: 'me/lib',
        dependencies: { dependency: '*' },
        peerDependencies: { peer: '*' },
      },
      { 'style.css': `a { content: "${'z'.repeat(5000)}" }` },
    );
    service.isDown = true;
    const { rows, warnings } = await newBuild()('@my/lib');
    expect(rows[0].size).toMatchObject({
      name: '@my/lib',
      version: '2.1.0',
      description: 'Mine',
      repository: 'https://github.com/me/lib',
      dependencyCount: 1,
      isTreeShakeable: true,
      isLocal: true,
    });
    expect(rows[0].size.size).toBeGreaterThan(1000);
    expect(rows[0].size.size).toBeLessThan(1200);
    expect(rows[0].size.gzip).toBeLessThan(200);
    expect(warnings).toEqual([expect.stringMatching(/HTTP 502.*installed copy/)]);
  });

  test("gives way to the service's figures, even earlier ones", async () => {
    install('a', text(10));
    await offline('a');
    expect((await newBuild()('a')).sizes).toEqual([4096]);
    expect((await offline('a')).sizes).toEqual([4096]);
  });

  test.each([
    ['a', true],
    ['a@2', true],
    ['a@2.1.0', true],
    ['a@>=1 <3', true],
    ['a@2.0.0', false],
    ['a@^3', false],
    ['a@next', false],
    ['alias', false],
  ])('at 2.1.0 stands for %s: %s', async (spec, isMatch) => {
    install('a', text(10));
    install('alias', text(10), { name: 'a' });
    const { rows, warnings } = await offline(spec);
    expect([rows[0].size?.isLocal ?? false, warnings]).toEqual([isMatch, []]);
  });

  test('never runs', async () => {
    const trace = path.join(siteDirectory, 'ran');
    install('a', `require('fs').writeFileSync(${JSON.stringify(trace)}, '');`);
    expect((await offline('a')).rows[0].size).toMatchObject({ isTreeShakeable: false });
    expect(existsSync(trace)).toBe(false);
  });

  test('is measured once, and again when a dependency changes', async () => {
    install('a', 'export { default } from "b";');
    install('b', text(1000));
    await offline('a');
    const file = path.join(cacheDirectory, readdirSync(cacheDirectory)[0]);
    writeFileSync(file, readFileSync(file, 'utf8').replace(/"size":\d+/, '"size":1'));
    expect((await offline('a')).sizes).toEqual([1]);
    install('b', text(2000));
    expect((await offline('a')).sizes[0]).toBeGreaterThan(2000);
  });

  test('that cannot be bundled is a link, with the reason', async () => {
    install('a', 'import "absent";');
    expect(await offline('a')).toMatchObject({
      sizes: [undefined],
      warnings: [expect.stringMatching(/cannot be measured: .*"absent"/)],
    });
  });
});
