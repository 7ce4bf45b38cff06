import { setUpTransformer } from '../../../tests/support/transformer.js';
import { createPostQueue } from '../markdown/post-queue.js';
import { keepOneRevision, wrapResolvers } from './gatsby-transformer-remark.js';

/** The transformer's `html` field, as we wrap it. */
async function setUp(plugins = []) {
  const { fields, cache, stored } = await setUpTransformer({ plugins });
  const { html } = fields;
  keepOneRevision(cache);
  let resolvers;
  const intermediateSchema = { getType: () => ({ getFields: () => ({ html }) }) };
  const createResolvers = ({ MarkdownRemark }) => (resolvers = MarkdownRemark);
  wrapResolvers(
    { createResolvers, intermediateSchema },
    (post) => post.revision,
    createPostQueue(),
  );
  const htmlOf = (id, content, revision) => {
    const post = { id, revision, internal: { content } };
    return resolvers.html.resolve(post, {}, {}, { originalResolver: html.resolve });
  };
  return { stored, htmlOf };
}

test("each revision of a post replaces the one before in the transformer's cache", async () => {
  const { stored, htmlOf } = await setUp();
  expect(await htmlOf('a', 'one', '1')).toBe('<p>one</p>');
  const { size } = stored;
  expect(await htmlOf('a', 'cached', '1')).toBe('<p>one</p>');
  expect(await htmlOf('a', 'two', '2')).toBe('<p>two</p>');
  expect(stored.size).toBe(size);
});

test('a query of all posts is done with each before it parses the next', async () => {
  const events = [];
  const module = ({ markdownNode }) => void events.push(`parsed ${markdownNode.id}`);
  const { htmlOf } = await setUp([{ name: 'any', module }]);
  const ids = ['a', 'b', 'c'];
  await Promise.all(ids.map((id) => htmlOf(id, id, '1').then((html) => events.push(html))));
  expect(events).toEqual(ids.flatMap((id) => [`parsed ${id}`, `<p>${id}</p>`]));
});
