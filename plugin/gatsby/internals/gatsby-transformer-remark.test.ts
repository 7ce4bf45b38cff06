import { keepOneRevision, setCacheKey } from './gatsby-transformer-remark.js';
import { MARKDOWN } from './gatsby.js';

test("each revision of a post replaces the one before in the transformer's cache", async () => {
  const stored = new Map();
  const cache = {
    get: async (key) => stored.get(key),
    set: async (...pair) => stored.set(...pair),
  };
  keepOneRevision(cache);
  const { html } = await jest.requireActual(`${MARKDOWN}/extend-node-type`)(
    { type: { name: 'MarkdownRemark' }, cache, getCache: () => cache, getNodesByType: () => [] },
    { plugins: [] },
  );
  let revision, resolvers;
  const intermediateSchema = { getType: () => ({ getFields: () => ({ html }) }) };
  const createResolvers = ({ MarkdownRemark }) => (resolvers = MarkdownRemark);
  setCacheKey({ createResolvers, intermediateSchema }, () => revision);
  const htmlOf = (content, ofRevision) => {
    revision = ofRevision;
    const post = { id: 'a', internal: { content } };
    return resolvers.html.resolve(post, {}, {}, { originalResolver: html.resolve });
  };

  expect(await htmlOf('one', '1')).toBe('<p>one</p>');
  const { size } = stored;
  expect(await htmlOf('cached', '1')).toBe('<p>one</p>');
  expect(await htmlOf('two', '2')).toBe('<p>two</p>');
  expect(stored.size).toBe(size);
});
