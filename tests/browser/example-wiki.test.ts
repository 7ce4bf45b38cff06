import { readFileSync } from 'node:fs';
import {
  accessibilityViolations,
  blockTitled,
  copied,
  eventually,
  isHidden,
  styleOf,
  useSite,
} from '../support/browser.js';
import { lettersOffTheCaret } from '../support/caret.js';
import { editorTitled } from '../support/editor.js';
import { loadedText } from '../support/loaded-text.js';

const site = useSite('example');

async function openWith(text, options?) {
  const editor = await editorTitled(await site.open('/wiki/', options), 'Field notes');
  await editor.set(text);
  return editor;
}
const tool = ({ block }, name) => block.getByRole('button', { name, exact: true });
const offered = ({ block }) => block.getByRole('option').allTextContents();

test('without JavaScript it shows its text and its preview, and no toolbar', async () => {
  const block = blockTitled(await site.open('/wiki/', { javaScriptEnabled: false }), 'Field notes');
  expect(await block.getByLabel('Field notes').inputValue()).toContain('[*/ both]');
  expect(await block.locator('.gatsby-code-preview strong > em').textContent()).toBe('both');
  expect(
    await block.locator('textarea').evaluate((area) => area.scrollWidth - area.clientWidth),
  ).toBe(0);
  expect(await block.locator('math').isVisible()).toBe(true);
  expect(await isHidden(block.locator('[role=toolbar]'))).toBe(true);
});

test('styles and links show in the editor, and sizes and math in the preview', async () => {
  const editor = await openWith('[*/_ a] [b] #c [npm: d] [* e] [** f] [*** g] $x^2$');
  const looks = (text, ...properties) => {
    const token = editor.block.locator(`.token:text-is("${text}")`);
    return Promise.all(properties.map((property) => styleOf(token, property)));
  };
  expect(await looks('a', 'font-weight', 'font-style', 'text-decoration-line')).toEqual([
    '700',
    'italic',
    'underline',
  ]);
  const [plain] = await looks('a', 'color');
  for (const link of ['b', '#c', 'npm: d']) {
    expect(await looks(link, 'text-decoration-line')).toEqual(['underline']);
    expect(await looks(link, 'color')).not.toEqual([plain]);
  }
  expect(await looks('g', 'font-size')).toEqual(await looks('e', 'font-size'));

  await editor.shows('.gatsby-code-preview msup', 'x2');
  const sizes = await editor.preview
    .locator('strong')
    .evaluateAll((nodes) => nodes.map((node) => parseFloat(getComputedStyle(node).fontSize)));
  expect(sizes).toEqual([17, 17, 22.4, 28.8]);
});

describe('the caret stays on its letter', () => {
  const text = [
    '[* Bold words] then [/ slanted words] and [*/_ all of it at once] over [several rows] #here',
    ' [* a Привет мир b] c [/ d Привет e] f [*/ g мир h] the end',
    `> [*/ ${'unbroken'.repeat(9)}] \`code\` $math$\tend`,
    // The machine's own fonts draw these, so each line is too short to wrap in any.
    '[* a שלום b] c',
    '[/ d مرحبا e] f',
    '[*/ ∀ 日 😀 g] h',
  ].join('\n');

  /** Sets the code in a font whose bold and italics are wider than its plain letters in these scripts. */
  function inFont(unevenScripts, width) {
    const ranges = { latin: 'U+0-FF', cyrillic: 'U+400-4FF' };
    const faces = Object.entries(ranges).flatMap(([script, unicodeRange]) =>
      ['400-normal', '700-normal', '400-italic', '700-italic'].map((face) => {
        const [weight, style] = face.split('-');
        const isWider = face !== '400-normal' && unevenScripts.includes(script);
        const file = `node_modules/@fontsource/roboto-mono/files/roboto-mono-${script}-${face}.woff2`;
        const descriptors = { weight, style, unicodeRange, sizeAdjust: isWider ? '115%' : '100%' };
        return [readFileSync(file, 'base64'), descriptors];
      }),
    );
    const addFont = (files) => {
      for (const [data, descriptors] of files) {
        const bytes = Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0));
        document.fonts.add(new FontFace('Test', bytes, descriptors));
      }
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(':root { --fence-font-family: Test }');
      document.adoptedStyleSheets = [sheet];
    };
    return {
      viewport: { width, height: 900 },
      before: (page) => page.addInitScript(addFont, faces),
    };
  }

  test.each([
    [['cyrillic'], 1000],
    [['cyrillic'], 360],
    [['latin', 'cyrillic'], 1000],
    [['latin', 'cyrillic'], 360],
  ])('with wider styles in %j at %i px', async (scripts, width) => {
    const { textarea } = await openWith(text, inFont(scripts, width));
    expect(await lettersOffTheCaret(textarea)).toEqual([]);
  });

  test('in the Markdown playground too', async () => {
    const page = await site.open('/playground/', inFont(['latin', 'cyrillic'], 1000));
    const editor = await editorTitled(page, 'notes.md');
    await editor.set('**Bold Привет words** and *slanted мир words* end');
    await editor.block.locator('.token.bold').waitFor();
    expect(await lettersOffTheCaret(editor.textarea)).toEqual([]);
  });

  test('which real bold and italics would not allow', async () => {
    const { block, textarea } = await openWith(text, inFont(['cyrillic'], 1000));
    await block.page().addStyleTag({ content: '.token > [style] { font: inherit !important }' });
    expect(await lettersOffTheCaret(textarea)).not.toEqual([]);
  });
});

test('Undo and Redo are dimmed while they have nothing to do', async () => {
  const editor = await openWith('a');
  const dimmed = (expected) =>
    eventually(async () =>
      expect(
        await Promise.all(['Undo', 'Redo'].map((name) => tool(editor, name).isDisabled())),
      ).toEqual(expected),
    );
  await dimmed([false, true]);
  await editor.press('ControlOrMeta+z');
  await dimmed([true, false]);
  await editor.type('b');
  await dimmed([false, true]);
});

test('suggests pages, hashtags, the tags of links and then their names', async () => {
  const editor = await openWith('');
  await editor.type('[dia\n] #ga\n [n');
  expect(await offered(editor)).toEqual(['npm: ']);
  await editor.press('Enter');
  expect(await offered(editor)).toEqual(['@mdx-js/react', 'gatsby', 'react', 'react-dom']);
  expect(await accessibilityViolations(editor.block.page(), '.wiki')).toEqual([]);
  await editor.type('re\n]');
  expect(await editor.state()).toBe('[dialects] #gatsby [npm: react]|');
  await eventually(async () =>
    expect(
      await editor.preview
        .locator('a')
        .evaluateAll((links) => links.map((a) => a.getAttribute('href'))),
    ).toEqual([
      '/dialects/',
      'https://github.com/topics/gatsby',
      'https://www.npmjs.com/package/react',
    ]),
  );
});

test('typing the notation in full gives just what was typed', async () => {
  const text = '[* a [/ b] [c]] `d` $e$ <f> (café\'s) "g" [npm: h]';
  const editor = await openWith('');
  await editor.type(text);
  expect(await editor.state()).toBe(`${text}|`);
});

test('buttons and keys combine and remove marks, each in one undo step', async () => {
  const editor = await openWith('a b');
  await editor.press('Shift+ArrowLeft');
  const after = async (act, state) => {
    await (act.includes('+') ? editor.press(`ControlOrMeta${act}`) : tool(editor, act).click());
    expect([act, await editor.state()]).toEqual([act, state]);
  };
  await after('Bold', 'a [* «b»]');
  await after('+i', 'a [*/ «b»]');
  await after('Underline', 'a [*/_ «b»]');
  await after('+Shift+G', 'a [**/_ «b»]');
  await after('Largest', 'a [***/_ «b»]');
  await after('+Shift+H', 'a [/_ «b»]');
  await after('+u', 'a [/ «b»]');
  await after('Undo', 'a [/_ «b»]');
  await after('+k', 'a [/_ [«b»]]');
  await after('Link', 'a [/_ «b»]');
  await after('+e', 'a [/_ `«b»`]');
  await after('Inline code', 'a [/_ «b»]');
  await after('+Shift+F', 'a [/_ $«b»$]');
  await after("+'", '> a [/_ $«b»$]');
  await after('Bullet list', ' > a [/_ $«b»$]');
  expect(await copied(editor.block)).toBe(' > a [/_ $b$]');
});

test('Enter continues items and quotes, and ends them when empty', async () => {
  const editor = await openWith('');
  await editor.type(' a\nb');
  await editor.press('Tab');
  await editor.type('\n\nc\n\n> d\ne\n\nf');
  expect(await editor.state()).toBe(' a\n  b\n c\n> d\n> e\nf|');
});

test("a reader's markup and addresses stay text", async () => {
  const editor = await openWith('<img src=x> [javascript:alert(1)] [* <b>a] $\\href{//a}{b}$');
  await editor.preview.getByText('<img src=x>').waitFor();
  expect(await editor.block.locator('img, b').count()).toBe(0);
  expect(await editor.preview.locator('[href]').getAttribute('href')).toBe(
    '/javascript%3Aalert(1)/',
  );
});

test('read-only: no key, button, suggestion or replacement changes the text', async () => {
  const editor = await editorTitled(await site.open('/wiki/'), 'House rules');
  const text = await editor.textarea.inputValue();
  await editor.textarea.press('ControlOrMeta+a');
  const keys = ['b', 'i', 'u', 'k', 'e', "'", 'x', 'v', 'z'].map((key) => `ControlOrMeta+${key}`);
  await editor.press(...keys, 'Backspace', 'ArrowRight', 'Enter', '[', '#', 'Control+Space');
  expect(await offered(editor)).toEqual([]);

  const buttons = await editor.block.locator('[data-tool]:not([aria-pressed])').all();
  expect(buttons).toHaveLength(12);
  for (const button of buttons) {
    expect(await button.isDisabled()).toBe(true);
    await button.click({ force: true });
  }
  await editor.textarea.press('ControlOrMeta+f');
  await editor.type('rules\n');
  expect(await tool(editor, 'Next match').count()).toBe(1);
  expect(await tool(editor, 'Replace all').count()).toBe(0);
  expect(await editor.textarea.inputValue()).toBe(text);

  await tool(editor, 'Preview').click();
  expect(await isHidden(editor.textarea)).toBe(true);
});

test('fills the screen, and comes back', async () => {
  const editor = await openWith('a');
  const page = editor.block.page();
  await tool(editor, 'Full screen').click();
  expect(await editor.block.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() });
  await editor.press('Escape');
  await eventually(async () => expect(await page.locator('[inert]').count()).toBe(0));
});

test('works in a Markdown post', async () => {
  const editor = await editorTitled(await site.open('/markdown/'), 'A wiki in Markdown');
  await editor.set('a');
  await editor.press('Shift+Home');
  await tool(editor, 'Underline').click();
  await editor.shows('.gatsby-code-preview u', 'a');
  expect(await styleOf(editor.block.locator('.underline'), 'text-decoration-line')).toBe(
    'underline',
  );
});

test.each([
  ['/wiki/', ['wiki', 'toolbar', 'temml']],
  ['/playground/', ['toolbar', 'markdown']],
  ['/live/', []],
  ['/custom-fences/', []],
])('%s loads only what it uses', async (address, parts) => {
  const page = await site.open(address, { viewport: { width: 1000, height: 8000 } });
  await page.waitForLoadState('networkidle');
  const loaded = loadedText(site, page);
  const signs = {
    wiki: 'wiki-page',
    toolbar: 'gatsby-code-panes',
    temml: 'Temml parse error',
    markdown: 'micromark',
  };
  expect(Object.keys(signs).filter((part) => loaded.includes(signs[part]))).toEqual(parts);
});
