// In the engine for deferred pages, webpack leaves `undefined` for what `createRequire` would give.
jest.mock('node:module', () => ({ createRequire: () => undefined }));

const mockSteps = [];
jest.mock('../compiler/markdown/adapter.js', () => (mockSteps.push('load the adapter'), {}));
jest.mock('./markdown/markdown-posts.js', () => ({ revisionOf: async () => 'a' }));

test('gatsby-node requires nothing as it loads, so that the engine can start', () => {
  expect(jest.requireActual('./node.js').onPluginInit).toBeInstanceOf(Function);
  expect(mockSteps).toEqual([]);
});

test('the adapter for Markdown has loaded before the transformer parses a post', async () => {
  const entry = {};
  const state = {
    flattenedPlugins: [{ name: 'gatsby-plugin-code-fences', resolve: '.', pluginOptions: entry }],
    program: { directory: '.' },
    config: {},
    pages: new Map(),
    components: new Map(),
  };
  let html;
  const args = {
    store: { getState: () => state },
    intermediateSchema: { getType: () => ({ getFields: () => ({ html: {} }) }) },
    createResolvers: ({ MarkdownRemark }) => ({ html } = MarkdownRemark),
  };
  jest.requireActual('./node.js').createResolvers(args, entry);

  const nodeModel = { trackPageDependencies() {} };
  const originalResolver = () => mockSteps.push('parse');
  await html.resolve({ id: 'post', internal: {} }, {}, { nodeModel }, { originalResolver });
  expect(mockSteps).toEqual(['load the adapter', 'parse']);
});
