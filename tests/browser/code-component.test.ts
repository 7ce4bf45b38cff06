import { colourCount, copied, eventually, useSite } from '../support/browser.js';

const site = useSite('fixture');

test('is rendered on the server, in any language', async () => {
  const page = await site.open('/code/', { javaScriptEnabled: false });
  for (const id of ['bundled', 'fetched', 'own', 'diff']) {
    expect(await colourCount(page.locator(`#${id}`))).toBeGreaterThan(1);
  }
  const block = page.locator('#bundled.gatsby-highlight.mine[data-language=js]');
  expect(await block.locator('.gatsby-code-title').textContent()).toBe('a.js');
  expect(await block.locator('.highlight-line').allTextContents()).toEqual(['a = 0; // hide-line']);
  expect(await page.locator('#diff .diff-line-add').textContent()).toBe('const a');
  expect(await page.locator('#loading .token-line').allTextContents()).toEqual(['']);
});

test('follows its props, and fetches only the grammars that it lacks', async () => {
  const page = await site.open('/code/');
  await page.getByRole('button', { name: 'More' }).click();
  await eventually(async () =>
    expect(await page.locator('#fetched .number').allTextContents()).toEqual(['1']),
  );
  expect(await copied(page.locator('#bundled'))).toBe('let a;\na = 1; // hide-line');
  const grammars = page.requested.flatMap(
    (url) => /\/docs\/static\/prism-[^/]+\/(.*)/.exec(url)?.[1] ?? [],
  );
  expect(grammars.sort()).toEqual([
    'core-markup-css-javascript-graphql-js-templates.js',
    'markup-templating.js',
    'php.js',
    'ruby.js',
  ]);
  expect(await page.evaluate(() => 'Prism' in window)).toBe(false);
});

test('colours JSX, and fetches the grammar of a fence in Markdown', async () => {
  const page = await site.open('/code/');
  await page.getByRole('button', { name: 'More' }).click();
  await eventually(async () =>
    expect(await page.locator('#nested .code-block .number').allTextContents()).toEqual(['1']),
  );
  expect(await page.locator('#nested .keyword').allTextContents()).toEqual(['def', 'end']);
  expect(await page.locator('#jsx .plain-text').allTextContents()).toEqual(["It's // on"]);
});

test('an editor colours a template once its grammar has come, and comments in it', async () => {
  const page = await site.open('/code/');
  const editor = page.locator('#with-editor');
  await eventually(async () =>
    expect(await editor.locator('.language-css .property').allTextContents()).toEqual(['top']),
  );
  const textarea = editor.locator('textarea');
  for (const line of [1, 4, 6]) {
    await textarea.evaluate((node: HTMLTextAreaElement, index) => {
      const start = node.value
        .split('\n')
        .slice(0, index + 1)
        .join('\n').length;
      node.focus();
      node.setSelectionRange(start, start);
    }, line);
    await page.keyboard.press('Control+/');
  }
  const lines = (await textarea.inputValue()).split('\n');
  expect([lines[1], lines[4], lines[6]]).toEqual([
    '  /* top: 0; */',
    "  {/* It's on */}",
    '// go();',
  ]);
});

test('token rules apply once the grammar has come', async () => {
  const page = await site.open('/code/');
  expect(await page.locator('#ruled u').textContent()).toBe('echo');
});

test('shows plain code when a grammar cannot be fetched', async () => {
  const page = await site.open('/code/', {
    before: (opened) => opened.route('**/php.js', (route) => route.abort()),
  });
  await page.getByRole('button', { name: 'More' }).click();
  expect(await page.locator('#fetched code').textContent()).toBe('<?php echo 1; ?>');
  page.problems = page.problems.filter((problem) => !problem.includes('ERR_FAILED'));
});

test('Pre leaves another pre alone, and shows a fence that was never compiled', async () => {
  const page = await site.open('/code/');
  expect(await page.locator('#poem').evaluate((node) => node.outerHTML)).toBe(
    '<pre id="poem">Roses are red</pre>',
  );
  expect(await page.locator('.gatsby-highlight').last().innerText()).toBe('missed()');
});
