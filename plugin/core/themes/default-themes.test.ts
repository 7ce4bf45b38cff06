import { readFileSync } from 'node:fs';
import path from 'node:path';
import { colord, extend } from 'colord';
import a11y from 'colord/plugins/a11y';
import { prismLanguageIds } from '../languages/catalogue.js';
import { tabColours } from '../languages/tab-colours.js';
import { DEFAULT_THEMES } from './default-themes.js';

extend([a11y]);

const tints = [
  'features/highlight/highlight.css',
  'features/diff/diff.css',
  'features/emphasis/emphasis.css',
].flatMap((file) =>
  readFileSync(path.join(__dirname, '../..', file), 'utf8').match(/(?<=-background, )#\w{8}/g),
);

function over(background, tint) {
  const [below, { a, ...above }] = [colord(background).toRgb(), colord(tint).toRgb()];
  return Object.fromEntries(
    Object.keys(above).map((key) => [key, above[key] * a + below[key] * (1 - a)]),
  );
}

test.each(Object.entries(DEFAULT_THEMES))(
  'the %s theme meets WCAG AA on every kind of line',
  (_name, { plain, styles }) => {
    expect(tints.length).toBeGreaterThanOrEqual(4);
    const backgrounds = [
      plain.backgroundColor,
      ...tints.map((tint) => over(plain.backgroundColor, tint)),
    ];
    const colours = [plain.color, ...styles.flatMap(({ style }) => style.color ?? [])];
    expect(
      colours.filter((colour) =>
        backgrounds.some((background) => colord(colour).contrast(background) < 4.5),
      ),
    ).toEqual([]);
  },
);

test('every language tab meets WCAG AA', () => {
  const tabs = [...prismLanguageIds(), 'astro', 'mdx', 'vue', 'svelte'].map((id) => [
    id,
    ...tabColours(id),
  ]);
  expect(tabs.filter(([, background, text]) => colord(text).contrast(background) < 4.5)).toEqual(
    [],
  );
});
