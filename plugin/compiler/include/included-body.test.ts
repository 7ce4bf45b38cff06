import { symlinkSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { textsOf } from '../../../tests/support/html.js';
import { fence, renderPost, temporaryFolder } from '../../../tests/support/render-post.js';

async function include(name, content, options = {}) {
  const post = await renderPost(fence(`js file=${name}`), {
    files: { 'posts/a.js': content },
    ...options,
  });
  return { ...post, lines: textsOf(post.render(), 'token-line') };
}

const TEXT = '// “café” – 5 €\nlet a\n';

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a BOM', `\ufeff${TEXT}`],
  ['CRLF', TEXT.replace(/\n/g, '\r\n')],
  ['UTF-16LE', iconv.encode(TEXT, 'utf16le', { addBOM: true })],
  ['UTF-16BE', iconv.encode(TEXT, 'utf16be', { addBOM: true })],
  ['UTF-16LE without a BOM', iconv.encode(TEXT, 'utf16le')],
  ['UTF-16BE without a BOM', iconv.encode(TEXT, 'utf16be')],
  ['Windows-1252', iconv.encode(TEXT, 'windows1252')],
])('%s gives the same block', async (_name, content) => {
  const { lines, inputs, site } = await include('./a.js', content);
  expect(lines).toEqual(['// “café” – 5 €', 'let a']);
  expect(Object.keys(inputs.files)).toContain(path.join(site, 'posts/a.js'));
});

const sourceWith = (comment) =>
  `// ${comment}\nconst total = items.reduce((sum, item) => sum + item);`;

test.each([
  ['shift_jis', 'こんにちは世界'],
  ['shift_jis', '合計金額を計算する。税込みの値を返します。'],
  ['shift_jis', '合計金額を計算する'],
  ['euc-jp', '合計金額を計算する。税込みの値を返します。'],
  ['gb18030', '计算购物车中所有商品的总价，并返回结果。'],
  ['big5', '計算購物車中所有商品的總價，並返回結果。'],
  ['euc-kr', '장바구니에 있는 모든 상품의 합계를 계산합니다.'],
  ['windows-1251', 'Привет, мир'],
  ['koi8-r', 'Считает сумму всех товаров в корзине.'],
  ['windows-1252', '© «Été», ação, Größe ————'],
])('%s is guessed from %s, with a notice', async (encoding, comment) => {
  const { lines, diagnostics } = await include(
    './a.js',
    iconv.encode(sourceWith(comment), encoding),
  );
  expect(lines.join('\n')).toBe(sourceWith(comment));
  const message = expect.stringMatching(`^posts/post.mdx:1: .*a.js.*encoding=${encoding}`);
  expect(diagnostics).toMatchObject([{ code: 'include-encoding', severity: 'notice', message }]);
});

test.each([
  [' encoding=Windows-1250', 'windows-1250', '// Zażółć'],
  [' encoding="cp866"', 'cp866', '// мир'],
  [' encoding=latin1', 'utf-16le', '\ufeff// мир'],
  ['', 'utf-32le', '\ufeff// мир'],
  ['', 'gbk', '# -*- coding: gbk -*- 你好'],
  ['', 'windows-1253', '@charset "windows-1253"; /* Γειά */'],
  ['', 'windows-1252', '<meta charset="iso-8859-1">“a”'],
  ['', 'utf-8', '# coding: gbk 你好 \ufffd'],
])('a known encoding needs no notice: %j %s', async (attribute, encoding, text) => {
  expect(await include(`./a.js${attribute}`, iconv.encode(text, encoding))).toMatchObject({
    lines: [text.replace('\ufeff', '')],
    diagnostics: [],
  });
});

test.each([
  ['klingon', 'a', '`klingon` is unknown'],
  ['utf-8', iconv.encode('a\né', 'latin1'), 'Line 2 of the file is not valid utf-8'],
])('encoding=%s does not fit, and says so', async (encoding, content, text) => {
  const { lines, diagnostics } = await include(`./a.js encoding=${encoding}`, content);
  expect(lines[0]).toBe('a');
  expect(diagnostics).toMatchObject([
    { code: 'include-encoding', severity: 'notice', message: expect.stringContaining(text) },
  ]);
});

test('a stray byte spoils only itself', async () => {
  const content = Buffer.concat([Buffer.from('// Привет\n// '), Buffer.from([0xe9])]);
  expect(await include('./a.js', content)).toMatchObject({
    lines: ['// Привет', '// \ufffd'],
    diagnostics: [
      { code: 'include-encoding', severity: 'notice', message: expect.stringContaining('Line 2') },
    ],
  });
});

test.each([
  ['// region part', '// endregion'],
  ['<!-- region part -->', '<!-- endregion part -->'],
  ['#Region "part"', '#End Region'],
])('%s marks a region too', async (start, end) => {
  const content = ['a', start, '// region of interest', end, 'c'].join('\n');
  expect(await include('./a.js#part', content)).toMatchObject({
    lines: ['// region of interest'],
    messages: [],
  });
});

const REGIONS =
  'a\n  // #region outer\n  b\n  /* #region inner */\n    c\n  /* #endregion */\n  // #endregion\nd\n';

test.each([
  ['./a.js#L3', ['b'], []],
  ['a.js#L5-L3', ['b', '/* #region inner */', '  c'], []],
  ['<rootDir>/posts/a.js#L8-', ['d'], []],
  ['./a.js#outer', ['b', '  c'], []],
  ['./a.js#inner', ['c'], []],
  ['./a.js#L8-L99', ['d'], [expect.stringContaining('Use lines 1 to 8')]],
  [
    './a.js#nowhere',
    REGIONS.trimEnd().split('\n'),
    [expect.stringContaining('no region `nowhere`')],
  ],
])('%s', async (name, lines, messages) => {
  expect(await include(name, REGIONS)).toMatchObject({ lines, messages });
});

test.each([
  ['./b.js', 'a', 'no such file'],
  ['./a.js', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0x0d, 1]), 'binary'],
  ['../posts', 'a', 'not a file'],
  ['../../a.js', 'a', 'outside the allowed root'],
])('%s is an error', async (name, content, reason) => {
  const { diagnostics } = await include(name, content);
  const message = expect.stringMatching(
    `^posts/post.mdx:1: Cannot include \`${name}\`: .*${reason}`,
  );
  expect(diagnostics).toMatchObject([{ code: 'include-failed', severity: 'error', message }]);
});

test('a link out of the root is refused, until the root is widened', async () => {
  const outer = temporaryFolder({ 'private.js': 'hidden()', 'site/posts/a.js': '' });
  const site = path.join(outer, 'site');
  symlinkSync(path.join(outer, 'private.js'), path.join(site, 'posts/link.js'));

  const refused = await include('./link.js', '', { site });
  expect(refused.messages).toEqual([expect.stringContaining('outside the allowed root')]);
  expect(refused.module).not.toContain('hidden');
  expect((await include('./link.js', '', { site, options: { fileRoot: '..' } })).lines).toEqual([
    'hidden()',
  ]);
});

test('beside a body, a bare name is a title', async () => {
  const html = (await renderPost(fence('js file=a.js', 'b'))).render();
  expect([textsOf(html, 'gatsby-code-title'), textsOf(html, 'token-line')]).toEqual([
    ['a.js'],
    ['b'],
  ]);
});
