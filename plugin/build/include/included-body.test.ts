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
  const { lines, dependencies, site } = await include('./a.js', content);
  expect(lines).toEqual(['// “café” – 5 €', 'let a']);
  expect(dependencies).toContain(path.join(site, 'posts/a.js'));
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
  expect(diagnostics).toEqual([{ severity: 'error', message }]);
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
