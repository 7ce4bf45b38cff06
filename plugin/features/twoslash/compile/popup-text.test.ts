import { realpathSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../../../tests/support/render-post.js';
import { docsOf, withoutMachinePaths } from './read-nodes.js';

test('a doc comment keeps its prose and main tags, and loses links and examples', () => {
  const docs =
    'Wraps\n**a** [line](https://a.b) as {@link \nOther\n} does.\n\n- one\n- two\n\n[MDN Reference](https://a.b)\n```js\nexample\n```';
  const tags = [['example', 'x'], ['deprecated'], ['param', 'a The\nfirst']];
  expect(docsOf({ docs, tags })).toBe(
    'Wraps a line as Other does.\n- one\n- two\n@deprecated\n@param a The first',
  );
  expect(docsOf({ docs: 'word '.repeat(1000) })).toBe(`${'word '.repeat(99)}word…`);
});

test.each([
  ['{@link Cart }.', 'Cart.'],
  ['{@linkcode Cart#add the method}', 'the method'],
  ['{@linkplain https://a.b/c_(d)|the page}', 'the page'],
  ['{@link add(a, b)}', 'add(a, b)'],
  ['{@link add(a, b) | adding} and {@link b}', 'adding and b'],
])('%s reads %s', (docs, shown) => {
  expect(docsOf({ docs })).toBe(shown);
});

const root = realpathSync(temporaryFolder({ 'site/a': '' }));

test.each([
  [`typeof import("${root}/site/src/a")`, 'typeof import("./src/a")'],
  [`module "${root}/shared/a"`, 'module "../shared/a"'],
  [`Module '"${root}/node_modules/.pnpm/a@1/node_modules/a/index"' has`, `Module '"a/index"' has`],
  [`for module 'a'. '${root}/site/a.js' implicitly`, "for module 'a'. './a.js' implicitly"],
  [`const home: "${root}/notes"`, `const home: "${root}/notes"`],
])('%s reads %s', (text, shown) => {
  expect(withoutMachinePaths(path.join(root, 'site'))(text)).toBe(shown);
});
