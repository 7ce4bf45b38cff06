import { Cursor } from '../scanning/cursor.js';
import { punctuation, textOfPieces, token, type Embed, type Piece } from '../scanning/pieces.js';
import { TSX, TYPESCRIPT } from '../script/dialect.js';
import { scanBraces, scanScript } from '../script/script.js';
import { SCRIPT } from './attributes.js';
import { scanComponent } from './component.js';

const VUE_DIRECTIVE = /^(?:v-|[:@#.]|generic$)/;
const VUE_OPENER = /\{\{/y;
const VUE_CLOSER = /\}\}?/y;

export function parseVue(code: string, embed: Embed): Piece[] {
  const cursor = new Cursor(code, embed);
  return scanComponent(cursor, {
    script: 'javascript',
    scriptAttribute: VUE_DIRECTIVE,
    scanExpression() {
      const open = cursor.takeToken('punctuation', VUE_OPENER);
      if (!open) return undefined;
      const inside = scanScript(cursor, TYPESCRIPT, true);
      return token(SCRIPT, [open, ...inside, punctuation(cursor.take(VUE_CLOSER))]);
    },
  });
}

/** `{#if`, `{:else if`, `{/each`, `{@render`. */
const SVELTE_BLOCK = /[#:/@](?:else if\b|[a-z]+)/y;

/** In `{#await a then b}` a name is a keyword, and in `{#each a as b (key)}` nothing is called. */
function withSvelteWords(block: string, pieces: Piece[]): Piece[] {
  const alias = pieces.findIndex((piece) => textOfPieces([piece]) === 'as');
  return pieces.map((piece, index) => {
    if (typeof piece === 'string')
      return block === '#await' && piece === 'then' ? token('keyword', piece) : piece;
    const isAlias = block === '#each' && alias >= 0 && index > alias && piece.type === 'function';
    return isAlias ? textOfPieces(piece.content) : piece;
  });
}

export function parseSvelte(code: string, embed: Embed): Piece[] {
  const cursor = new Cursor(code, embed);
  const scanSvelteBraces = (): Piece[] => {
    const open = punctuation(cursor.advance());
    const block = cursor.take(SVELTE_BLOCK);
    const inside = withSvelteWords(block, scanScript(cursor, TYPESCRIPT, true));
    return [open, token('keyword', block), ...inside, punctuation(cursor.advance())];
  };
  return scanComponent(cursor, {
    script: 'javascript',
    interpolates: true,
    scanBraces: scanSvelteBraces,
    scanExpression: () => token(SCRIPT, scanSvelteBraces()),
  });
}

/** Posts put a comment with the file's name above it. */
const ASTRO_FRONT_MATTER = /^((?:[ \t]*(?:\/\/.*|<!--.*)?\n)*)---([ \t]*\n[^]*?)((?<=\n)---|$)/;
const ASTRO = { ...TSX, hasHtml: true };

/** With its braces, so that a directive in it takes them along. */
export const scanJsxComment = (cursor: Cursor): Piece | undefined =>
  cursor.takeToken('jsx-comment comment', /\{\/\*(?:[^*{]|\*(?!\/)|\{(?!\/\*))*\*\/\}/y);

export function parseAstro(code: string, embed: Embed): Piece[] {
  const [head = '', above = '', script = '', closer = ''] = ASTRO_FRONT_MATTER.exec(code) ?? [];
  const cursor = new Cursor(code.slice(head.length), embed);
  const template = scanComponent(cursor, {
    script: 'typescript',
    scanBraces: () => scanBraces(cursor, ASTRO),
    scanExpression: () => scanJsxComment(cursor) ?? token(SCRIPT, scanBraces(cursor, ASTRO)),
  });
  if (!head) return template;
  const inside = token('script', embed('typescript', script));
  return [
    ...above.split(/(\n)/).map((line) => (line.trim() ? token('comment', line) : line)),
    token('front-matter', [punctuation('---'), inside, punctuation(closer)]),
    ...template,
  ];
}
