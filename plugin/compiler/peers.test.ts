import { readFileSync, realpathSync } from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { temporaryFolder } from '../../tests/support/render-post.js';
import { findPeer, peerAdvice, PEERS, requirePeer } from './peers.js';

const folderWith = (versions) =>
  temporaryFolder(
    Object.fromEntries(
      Object.entries(versions).map(([name, version]) => [
        `node_modules/${name}/package.json`,
        JSON.stringify({ name, version, exports: {} }),
      ]),
    ),
  );

beforeEach(() => jest.replaceProperty(process, 'env', { npm_config_user_agent: 'npm/11.0.0' }));
afterEach(() => jest.restoreAllMocks());

test('package.json names each optional peer, for pnpm and Yarn, with no range for npm to refuse', () => {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(manifest.peerDependenciesMeta).toEqual(
    Object.fromEntries(Object.keys(PEERS).map((name) => [name, { optional: true }])),
  );
  expect(Object.keys(manifest.peerDependencies)).toEqual(['gatsby', 'react', 'react-dom']);
});

test.each([
  ['@mdx-js/react', ['2.0.0', '3.1.1'], ['1.6.22']],
  ['gatsby-plugin-mdx', ['4.4.0', '5.16.0', '5.17.0-next.0'], ['3.20.0']],
  ['gatsby-transformer-remark', ['5.25.1', '6.16.0'], ['4.11.0']],
  ['mermaid', ['11.0.0', '12.4.1', '13.0.0'], ['10.9.3', '14.0.0']],
  ['shiki', ['3.0.0', '4.6.1'], ['1.29.2', '2.5.0', '5.0.0']],
  ['twoslash', ['0.3.9'], ['0.2.12', '0.4.0']],
  ['typescript', ['5.5.2', '5.10.0', '6.0.3'], ['5.4.5', '7.0.0', '7.0.0-dev.1']],
])('%s: %j will do, and %j will not', (name, good, bad) => {
  const isRefused = (version) => peerAdvice('It', { [name]: { version } }) !== undefined;
  expect([...good, ...bad].filter(isRefused)).toEqual(bad);
});

test('one sentence names all that is wrong, and nothing else', () => {
  const peers = {
    twoslash: undefined,
    shiki: { version: '4.0.0' },
    typescript: { version: '7.0.0' },
  };
  expect(peerAdvice('It', peers)).toBe(
    'It needs twoslash 0.3.9 or a later 0.3 (none is installed) and typescript 5.5 to 6 (7.0.0 is installed): run "npm install twoslash@0.3 typescript@6".',
  );
});

test.each(['yarn', 'pnpm', 'bun'])('under %s, the command is its own', (manager) => {
  process.env.npm_config_user_agent = `${manager}/1.0.0 npm/? node/v20.0.0`;
  expect(peerAdvice('It', { shiki: undefined })).toContain(`"${manager} add shiki@4"`);
});

test("the site's copy, hoisted or not, comes before the plugin's", () => {
  const directories = [
    path.join(folderWith({ typescript: '5.5.0' }), 'site'),
    folderWith({ twoslash: '0.3.9', typescript: '6.0.3' }),
  ];
  expect(findPeer('typescript', directories).version).toBe('5.5.0');
  expect(findPeer('twoslash', directories).version).toBe('0.3.9');
});

test('an option stops the build without its peer', () => {
  expect(() => requirePeer('highlighter', 'shiki', [folderWith({})])).toThrow(
    'The option highlighter needs shiki 3 or 4 (none is installed): run "npm install shiki@4".',
  );
});

test("under Plug'n'Play, Yarn's resolver decides, and no node_modules", () => {
  const [site, store] = [folderWith({ mermaid: '11.0.0' }), folderWith({ shiki: '4.0.0' })];
  Module.findPnpApi = () => ({
    resolveToUnqualified(request) {
      if (!request.startsWith('shiki/')) throw new Error("It isn't declared in your dependencies");
      return path.join(store, 'node_modules', request);
    },
  });
  try {
    expect(findPeer('shiki', [site]).directory).toBe(realpathSync(`${store}/node_modules/shiki`));
    expect(findPeer('mermaid', [site])).toBeUndefined();
  } finally {
    delete Module.findPnpApi;
  }
});
