import { build } from '../../tests/support/gatsby.js';
import { measureTyping } from '../measure-page.js';
import { percentile } from '../statistics.js';
import { variantOf } from '../variants/variants.js';
import { withBrowser } from '../with-browser.js';
import { newSite } from '../workspace.js';

/** How soon a key is painted in a live block. */
export async function typing() {
  const component = (index) =>
    `function Row${index}({ n = ${index} }) {\n  const label = \`Row \${n}\`;\n  return <li className="row">{label}</li>;\n}\n`;
  const code = (count) =>
    `${Array.from({ length: count }, (_, index) => component(index)).join('\n')}\n<Row0 />`;
  const fence = (count) => `\`\`\`jsx live\n${code(count)}\n\`\`\`\n`;
  const directory = newSite('typing', variantOf('ours'), {
    'src/pages/long.mdx': fence(60),
    'src/pages/many.mdx': fence(2).repeat(20),
    'src/pages/bare.mdx': `<textarea rows={302} cols={80} defaultValue={${JSON.stringify(code(60))}} />`,
  });
  await build(directory);
  await withBrowser([directory], async (browser, [origin]) => {
    const rows = {};
    for (const [page, name, ready = '.gatsby-code-preview > *'] of [
      ['long', 'one block of 300 lines'],
      ['many', 'a page of 20 blocks'],
      ['bare', 'a bare textarea of 300 lines', 'textarea'],
    ]) {
      const delays = await measureTyping(browser, `${origin}/${page}/`, ready);
      rows[name] = {
        keys: delays.length,
        'median, ms': percentile(delays, 0.5).toFixed(1),
        '95th percentile, ms': percentile(delays, 0.95).toFixed(1),
      };
    }
    console.table(rows);
  });
}
