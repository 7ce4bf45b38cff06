import { build } from '../../tests/support/gatsby.js';
import { pageWeight } from '../../tests/support/page-weight.js';
import { variantOf } from '../variants/variants.js';
import { withBrowser } from '../with-browser.js';
import { newSite } from '../workspace.js';

const STATIC_BLOCK = { 'src/pages/static.mdx': '```jsx\n<b />\n```\n' };

/** As its README sets it up. */
const REACT_LIVE = `import { LiveEditor, LiveError, LivePreview, LiveProvider } from 'react-live';

<LiveProvider code="<b />"><LiveEditor /><LiveError /><LivePreview /></LiveProvider>
`;

async function focusEditor(page) {
  await page.locator('textarea, [contenteditable]').first().focus();
  // The network has been idle once already, which is all that Playwright would wait for.
  await page.waitForTimeout(3000);
}

/** What a live block weighs over a static one in the same site, beside plain react-live. */
export async function live() {
  const directories = [
    newSite('live', variantOf('ours'), {
      ...STATIC_BLOCK,
      'src/pages/script.mdx': '```jsx live\n<b />\n```\n',
      'src/pages/markdown.mdx': '```md live\nText\n```\n',
    }),
    newSite('live', variantOf('none'), { ...STATIC_BLOCK, 'src/pages/script.mdx': REACT_LIVE }),
  ];
  for (const directory of directories) await build(directory);
  await withBrowser(directories, async (browser, [ours, plain]) => {
    const rowOf = async (origin, page) => {
      const weigh = async (name, act) =>
        (await pageWeight(browser, `${origin}/${name}/`, act)).total;
      const base = await weigh('static');
      const added = async (act) => `+${(((await weigh(page, act)) - base) / 1000).toFixed(1)} kB`;
      return { 'in view': await added(), 'editor focused': await added(focusEditor) };
    };
    console.table({
      'jsx live': await rowOf(ours, 'script'),
      'md live': await rowOf(ours, 'markdown'),
      'plain react-live': await rowOf(plain, 'script'),
    });
  });
}
