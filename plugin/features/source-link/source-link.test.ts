import { elementsOf, textsOf } from '../../../tests/support/html.js';
import { renderMarkdown } from '../../../tests/support/render-markdown.js';
import { fence, renderPost } from '../../../tests/support/render-post.js';

const URL = 'https://example.com/a,b/c.js?plain=1&x=2#L1-L5';

async function inMdx(source, settings) {
  const post = await renderPost(source, settings);
  return { ...post, html: post.render() };
}

describe.each([
  ['MDX', inMdx],
  ['Markdown', renderMarkdown],
])('in %s', (_name, render) => {
  async function headerOf(info, options = {}) {
    const { html, diagnostics } = await render(fence(info, 'a'), { options });
    const link = elementsOf(html).find(({ tag }) => tag === 'a')?.attributes;
    return {
      title: textsOf(html, 'gatsby-code-title')[0],
      link: link && [link.href, link['aria-label']],
      said: diagnostics.map(({ severity, code }) => `${severity} ${code}`).join() || undefined,
    };
  }

  test.each([
    ['js path=/src/a.js', { title: '/src/a.js' }],
    [`js path=/a.js src=${URL} showAll`, { title: '/a.js', link: [URL, 'View source of /a.js'] }],
    [`jsx live src=${URL}`, { link: [URL, 'View source'] }],
    [`text src='HTTP://a.org/"><b>'`, { link: ['http://a.org/%22%3E%3Cb%3E', 'View source'] }],
    ['js title=One path=a.js', { title: 'One' }],
    ['js path=a.js [One]', { title: 'One' }],
    ['js path src', {}],
    ['js src=./a.js', {}],
    ['js path=a.js src=/a.js', { title: 'a.js', said: 'notice bad-source-link' }],
  ])('%s', async (info, expected) => {
    expect(await headerOf(info)).toEqual(expected);
  });

  test.each([
    'javascript:alert(1)',
    '" JavaScript://a.org/%0Aalert(1)"',
    'data:text/html,a',
    '//a.org/a.js',
    'github.com/a/b',
    'https:/a.org',
    'https://[',
  ])('src=%s gets a notice and no link', async (source) => {
    expect(await headerOf(`js src=${source}`)).toEqual({ said: 'notice bad-source-link' });
  });

  test('path= beats a default title, and src= takes variables', async () => {
    const options = { defaults: { js: 'title=Script' }, variables: { version: '2' } };
    expect(await headerOf('js path=a.js src=https://a.org/{{version}}/a.js', options)).toEqual({
      title: 'a.js',
      link: ['https://a.org/2/a.js', 'View source of a.js'],
    });
  });

  test('an unknown language, which a FenceProvider may draw, keeps both attributes to itself', async () => {
    expect(await headerOf(`chart path=a.csv src=${URL}`)).toEqual({
      said: 'warning unknown-language',
    });
  });
});

test("a site's own fence gets both as plain attributes", async () => {
  const { module, messages } = await renderPost(fence('json path=a.b src=s3://c', '{}'), {
    files: { 'query.js': '' },
    options: { fences: { json: './query.js' } },
  });
  expect(messages).toEqual([]);
  expect(module).toContain('s3://c');
  expect(module).not.toMatch(/title|sourceLink/);
});

test('a page with no link does not import the feature', async () => {
  const moduleOf = async (info) => (await renderPost(fence(info, 'a'))).module;
  expect(await moduleOf(`js src=${URL}`)).toContain('source-link');
  expect(await moduleOf('js path=a.js src=a.js')).not.toContain('source-link');
});
