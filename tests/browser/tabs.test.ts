import { eventually, useSite } from '../support/browser.js';

const site = useSite('fixture');

/** The first word of each panel that takes up room. */
const shown = (page) =>
  page
    .locator('.gatsby-code-tabs > :not([role=tablist])')
    .evaluateAll((panels) =>
      panels
        .filter((panel) => panel.offsetHeight > 0)
        .map((panel) => panel.querySelector('code').textContent.split(' ')[0]),
    );
const HIDING_RULES = ['a{}', '[hidden]{display:none!important}'];

test.each(HIDING_RULES)('finding text opens its tab, beside the rule %s', async (content) => {
  const page = await site.open('/engines/');
  await page.addStyleTag({ content });
  expect(await shown(page)).toEqual(['npm']);
  // A link to text reveals it just as the browser's find bar does.
  await page.evaluate(() =>
    document.body.insertAdjacentHTML('afterbegin', '<a href="#:~:text=pnpm%20add">Find</a>'),
  );
  await page.getByRole('link', { name: 'Find' }).click();
  await eventually(async () => expect(await shown(page)).toEqual(['pnpm']));
  expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('pnpm');
});

test.each(HIDING_RULES)('print shows every panel, beside the rule %s', async (content) => {
  const page = await site.open('/engines/');
  await page.addStyleTag({ content });
  const count = await page.getByRole('tab').count();
  await page.emulateMedia({ media: 'print' });
  expect(await shown(page)).toHaveLength(count);
  expect(await page.locator('.gatsby-code-tab-name:visible').count()).toBe(count);
  expect(await page.getByRole('tablist').count()).toBe(0);
});

test("a site's own tabs inside a panel keep their styles", async () => {
  const page = await site.open('/engines/');
  const cursor = await page.getByRole('tabpanel').evaluate((panel) => {
    panel.insertAdjacentHTML('beforeend', '<div role="tablist"><b role="tab">Own</b></div>');
    return getComputedStyle(panel.querySelector('b')).cursor;
  });
  expect(cursor).toBe('auto');
});
