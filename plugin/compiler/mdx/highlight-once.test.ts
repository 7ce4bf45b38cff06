import { temporaryFolder } from '../../../tests/support/render-post.js';
import { createCompiler } from '../compiler.js';
import { Post } from '../fence/post.js';
import { readFence } from '../fence/read-fence.js';
import { highlightOnce } from './highlight-once.js';

async function newSite() {
  const { settings } = await createCompiler({}, { siteDirectory: temporaryFolder() });
  const tokenizerFor = jest.spyOn(settings.highlighter, 'tokenizerFor');
  async function compile({ info = 'js /b/ {9}', body = 'let a = b', paths = [] } = {}) {
    const post = new Post({ file: 'post.mdx', source: '', isTrusted: true }, settings);
    post.paths.push(...paths);
    const fence = readFence({ info, body, place: { line: 1 } }, post);
    return {
      results: await highlightOnce([fence], post),
      paths: post.paths,
      inputs: post.inputs.toRecord(),
    };
  }
  return { compile, tokenizerFor };
}

test('the second compile of a post has the same views, paths and problems, for no work', async () => {
  const { compile, tokenizerFor } = await newSite();
  const first = await compile();
  expect(first.paths).toContain('keyword');
  expect(first.results[0].problems).toHaveLength(1);
  expect(await compile()).toEqual(first);
  expect(tokenizerFor).toHaveBeenCalledTimes(1);
});

test('a block that ran out of time is cached by neither compile', async () => {
  const { compile, tokenizerFor } = await newSite();
  tokenizerFor.mockReturnValue(() => {
    throw Object.assign(new Error(), { code: 'ERR_SCRIPT_EXECUTION_TIMEOUT' });
  });
  for (const { results, inputs } of [await compile(), await compile()]) {
    expect(results[0].problems.at(-1).message).toMatch(/took over 5 seconds/);
    expect(inputs.onlyRun).toEqual(expect.any(String));
  }
});

test.each([
  { body: 'let b = a' },
  { info: 'js /a/ {9}' },
  { info: 'js /b/ {1}' },
  { info: 'py /b/ {9}' },
  { paths: ['comment'] },
])('nothing is left of the first compile after the change %j', async (change) => {
  const { compile } = await newSite();
  const first = await compile();
  const second = await compile(change);
  expect(second).not.toEqual(first);
  expect(second).toEqual(await (await newSite()).compile(change));
});
