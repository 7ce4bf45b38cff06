/** The fields of the real gatsby-transformer-remark, over a cache that keeps its entries in `stored`. */
export async function setUpTransformer(pluginOptions) {
  const stored = new Map();
  const cache = {
    get: async (key) => stored.get(key),
    set: async (...pair) => stored.set(...pair),
  };
  const fields = await jest.requireActual('gatsby-transformer-remark/extend-node-type')(
    { type: { name: 'MarkdownRemark' }, cache, getCache: () => cache, getNodesByType: () => [] },
    pluginOptions,
  );
  return { fields, cache, stored };
}
