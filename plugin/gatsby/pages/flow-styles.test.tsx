import { flowStyles } from './flow-styles.js';

const BLOCK = '<pre class="gatsby-code-flow"><span class="token-line">.token-line {}</span></pre>';
const RULE = '.post > .token-line:hover{background:#eee}';
const inline = (css) => <style dangerouslySetInnerHTML={{ __html: css }} />;

test('a page with a plain block gets the sheet, whatever its code and other styles say', () => {
  expect(flowStyles(`<style>a{}</style>${BLOCK}`, [inline('.token{}')])).toContain(
    '.gatsby-code-flow',
  );
});

test.each([
  ['has no plain block', '<p>Text</p>', []],
  ["styles lines in Gatsby's global sheet", BLOCK, [null, [inline(RULE)]]],
  ['styles lines in a tag of its own', BLOCK, [<style key="own">{RULE}</style>]],
  ['styles lines through emotion', `<style data-emotion="css a">${RULE}</style>${BLOCK}`, []],
])('a page that %s gets none', (_name, body, tags) => {
  expect(flowStyles(body, tags)).toBe('');
});
