import { createRequire } from 'node:module';
import path from 'node:path';
import { setUpTransformer } from '../../../tests/support/transformer.js';
import { MARKDOWN, PLUGIN } from '../internals/gatsby.js';

const mockSteps = [];
jest.mock('../../compiler/markdown/adapter.js', () => ({}));
jest.mock('./markdown-posts.js', () => ({
  ...jest.requireActual('./markdown-posts.js'),
  compileMarkdownPost: ({ markdownNode }) => mockSteps.push(`compile ${markdownNode.id}`),
}));

const INSTALLED = path.resolve('node_modules', MARKDOWN);

/** A new process with the plugin and the transformer, whose parser is looked for at `resolve`. */
async function setUp(resolve) {
  jest.resetModules();
  mockSteps.length = 0;
  const remark = createRequire(`${INSTALLED}/package.json`)('remark');
  const { parse } = remark;
  remark.parse = (source) => (mockSteps.push('warm up'), parse(source));

  const [entry, pluginOptions] = [{}, { plugins: [] }];
  const state = {
    flattenedPlugins: [
      { name: MARKDOWN, resolve, pluginOptions },
      { name: PLUGIN, resolve: '.', pluginOptions: entry },
    ],
    program: { directory: '.' },
    config: {},
    pages: new Map(),
    components: new Map(),
  };
  const reporter = { info: jest.fn() };
  await jest
    .requireActual('../node.js')
    .onPluginInit({ store: { getState: () => state }, reporter }, entry);

  const { html } = (await setUpTransformer(pluginOptions)).fields;
  const htmlOf = (id) => {
    const internal = {
      contentDigest: id,
      get content() {
        mockSteps.push(`parse ${id}`);
        return id;
      },
    };
    return html.resolve({ id, internal }, {}, {});
  };
  return { htmlOf, reporter };
}

test("the transformer's parser is warmed up before the first post, and only then", async () => {
  const { htmlOf, reporter } = await setUp(INSTALLED);
  expect(mockSteps).toEqual([]);
  expect(await htmlOf('a')).toBe('<p>a</p>');
  expect([...new Set(mockSteps.splice(0))]).toEqual(['warm up', 'parse a', 'compile a']);
  await htmlOf('b');
  expect(mockSteps).toEqual(['parse b', 'compile b']);
  expect(reporter.info).not.toHaveBeenCalled();
});

test('a parser that cannot be loaded is reported once, and the posts still build', async () => {
  const { htmlOf, reporter } = await setUp(path.resolve('/no-such-folder'));
  expect([await htmlOf('a'), await htmlOf('b')]).toEqual(['<p>a</p>', '<p>b</p>']);
  expect(reporter.info.mock.calls).toEqual([[expect.stringContaining('may use more memory')]]);
});
