// In the engine for deferred pages, webpack leaves `undefined` for what `createRequire` would give.
jest.mock('node:module', () => ({ createRequire: () => undefined }));

test('gatsby-node requires nothing as it loads, so that the engine can start', () => {
  expect(jest.requireActual('./node.js').onPluginInit).toBeInstanceOf(Function);
});
