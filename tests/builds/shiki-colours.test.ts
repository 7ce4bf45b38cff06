import { shikiHighlighter } from '../../plugin/compiler/highlighters/shiki/shiki.js';
import { grammarIdOf } from '../../plugin/core/languages/catalogue.js';
import { themeStylesheet } from '../../plugin/core/themes/stylesheet.js';
import { encodeRuns } from '../../plugin/core/view/encode-runs.js';
import { lineElements, toHtml } from '../../plugin/core/view/tree.js';
import { launchChromium } from '../support/chromium.js';
import { realFences } from '../support/corpus.js';
import { newSite } from '../support/sites.js';
import { newRun } from '../support/tasks.js';
import { differences, referenceFor } from './shiki-compare.js';

const FENCES = [
  ...realFences().slice(0, 150),
  ...Object.entries({
    md: '---\na: 1\n---\n# A\n\n**b _c_** ~~d e~~ [f g](h) `i`\n\n> j\n\n```js\nlet k // l\n```',
    vue: '<script setup lang="ts">\nlet a: B\n</script>\n\n<style lang="scss">\n$c: 1px;\n</style>',
    python: '@a\ndef b(self, c: int = None):\n    """d"""\n    return f"e{c!r}\\n"  # f',
    rust: '/// a\nfn b<\'c>(d: &\'c mut u8) -> Option<E> { println!("{}", 1) }',
    tsx: "const A = <B,>(c: B) => <d.E f={`g${h}`}>it's &amp; {/* i */}</d.E>;",
    diff: 'diff --git a b\n--- a\n+++ b\n@@ -1 +1 @@\n-c\n+d\n e',
  }).map(([language, code]) => ({ language, code })),
];

const rule = (scope, foreground, fontStyle?) => ({ scope, settings: { foreground, fontStyle } });
const OWN = {
  name: 'own',
  type: 'light',
  colors: { 'editor.foreground': '#123', 'editor.background': 'ivory' },
  tokenColors: [
    rule('string', 'var(--Text, teal)', 'italic underline'),
    rule('string punctuation', '#123', ''),
    rule(['keyword', 'storage'], '#A0A8', 'bold strikethrough underline'),
    rule('meta.import > keyword.control, source.json constant', '#0000FF'),
    rule('meta.function', undefined, 'italic'),
    rule('comment', '#not-a-colour'),
  ],
};

const PAIRS = [
  ['github-light', 'github-dark'],
  ['vitesse-light', 'night-owl'],
  ['catppuccin-latte', 'dracula'],
  [OWN, 'tokyo-night'],
];
const SINGLES = ['one-dark-pro', 'solarized-light', OWN];
const THEMES = [...new Set([...PAIRS.flat(), ...SINGLES])];

let browser, page, reference, cacheDirectory;
beforeAll(async () => {
  reference = referenceFor(THEMES, FENCES);
  cacheDirectory = newSite('shiki-colours');
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

/** Draws the fences from their compact form, under the theme's stylesheet. */
async function show(theme, stylesheetOptions?) {
  const languages = { aliases: {}, grammars: {} };
  const siteDirectory = process.cwd();
  const { createTask, inputs } = newRun({ siteDirectory, cacheDirectory });
  const setup = { theme, languages, siteDirectory, createTask, inputs };
  const highlighter = await shikiHighlighter(setup);
  let html = `<!doctype html><style>${themeStylesheet(highlighter.themes, stylesheetOptions)}</style>`;
  for (const { language, code } of FENCES) {
    const grammarId = grammarIdOf(language, languages);
    const tokenize = await highlighter.tokenizerFor({
      language,
      grammarId,
      texts: () => [code],
      inputs,
    });
    const all = tokenize(code).flatMap((runs) => [...runs, { text: '\n', path: [] }]);
    const paths = [];
    const lines = lineElements(code, { runs: encodeRuns(all.slice(0, -1), paths) }, paths);
    html += `<div class="gatsby-code-block"><pre class="language-${language} gatsby-code-lines"><code>${lines.map(toHtml).join('\n')}</code></pre></div>`;
  }
  await page.setContent(html);
}

async function differencesFrom(theme, colorScheme) {
  await page.emulateMedia({ colorScheme });
  return differences(page.locator('.gatsby-code-block'), reference[THEMES.indexOf(theme)]);
}

test.each(PAIRS)("each character has Shiki's style in pair %#", async (light, dark) => {
  await show({ light, dark });
  expect(await differencesFrom(light, 'light')).toEqual([]);
  expect(await differencesFrom(dark, 'dark')).toEqual([]);
  expect(await differencesFrom(light, 'dark')).toHaveLength(FENCES.length);
});

test.each(SINGLES)("each character has Shiki's style in single theme %#", async (theme) => {
  await show(theme);
  expect(await differencesFrom(theme, 'light')).toEqual([]);
  expect(await differencesFrom(theme, 'dark')).toEqual([]);
});

test('so it has when the rules are made heavier for takeOver', async () => {
  await show({ light: 'vitesse-light', dark: 'night-owl' }, { takeOver: true });
  expect(await differencesFrom('night-owl', 'dark')).toEqual([]);
});

test.each(['defaultLight', 'github'])(
  "beside Prism's %s, each keeps its colours",
  async (light) => {
    const colours = async () => {
      await page.emulateMedia({ colorScheme: 'light' });
      return page
        .locator('.language-js :is(.string, .comment, .number)')
        .evaluateAll((tokens) => [
          ...new Set(tokens.map((token) => getComputedStyle(token).color)),
        ]);
    };
    await show(light);
    const alone = await colours();
    expect(alone).toHaveLength(3);
    await show({ light, dark: 'night-owl' });
    expect(await colours()).toEqual(alone);
    expect(await differencesFrom('night-owl', 'dark')).toEqual([]);
  },
);
