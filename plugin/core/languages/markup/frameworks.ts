import {
  append,
  Cursor,
  punctuation,
  safeClasses,
  textOfPieces,
  token,
  type Embed,
  type Piece,
} from '../scanning.js';
import { TSX, TYPESCRIPT } from '../script/dialect.js';
import { scanBraces, scanScript } from '../script/script.js';
import {
  HTML_COMMENT,
  scanTag,
  SCRIPT,
  TAG_START,
  withEntities,
  type Tag,
  type TagSyntax,
} from './tag.js';

const DOCTYPE = /<!doctype[^<>]*>/iy;
const TEXT = /[^][^<{]*/y;
const LANGUAGE_ATTRIBUTE = /\s(?:lang=["']?|type=["'][\w/]*\+?(?=json))([\w-]+)/;
const FULL_NAMES = new Map([
  ['js', 'javascript'],
  ['ts', 'typescript'],
]);

interface ComponentSyntax extends TagSyntax {
  /** The language of a `<script>` that names none. */
  script: string;
  /** Scans what starts at a `{` in text, if it is an expression. */
  scanExpression: () => Piece | undefined;
}

/** HTML with expressions, scripts and styles: what Vue, Svelte and Astro have in common. */
function scanComponent(cursor: Cursor, syntax: ComponentSyntax): Piece[] {
  const pieces: Piece[] = [];
  while (cursor.next) {
    if (cursor.sees(TAG_START)) {
      const tag = scanTag(cursor, syntax);
      pieces.push(tag.piece, tag.kind === 'opening' ? scanForeignBody(cursor, tag, syntax) : '');
      continue;
    }
    const piece =
      cursor.next === '{'
        ? syntax.scanExpression()
        : (cursor.takeToken('comment', HTML_COMMENT) ?? cursor.takeToken('doctype', DOCTYPE));
    append(pieces, piece ? [piece] : withEntities(cursor.take(TEXT)));
  }
  return pieces;
}

/** The body of `<script>`, `<style>`, or a block such as `<template lang="pug">`. */
function scanForeignBody(cursor: Cursor, { name, piece }: Tag, syntax: ComponentSyntax): Piece {
  if (!/^(?:script|style|template|i18n|docs|route)$/.test(name)) return '';
  const usual = name === 'script' ? syntax.script : name === 'style' ? 'css' : undefined;
  const written = LANGUAGE_ATTRIBUTE.exec(textOfPieces([piece]))?.[1]?.toLowerCase() ?? usual;
  if (!written || written === 'html') return '';

  const language = FULL_NAMES.get(written) ?? written;
  const end = cursor.text.indexOf(`</${name}`, cursor.position);
  const body = cursor.advance(end < 0 ? Infinity : end - cursor.position);
  return token(name === 'style' ? 'style' : 'script', [
    token(safeClasses(`language-${language}`), cursor.embed(language, body)),
  ]);
}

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

/** In `{#await a then b}`, `then` is a keyword. In `{#each a as b (key)}`, `b` is not a function. */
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

/** Comments may come before the front matter, as posts put the file's name there. */
const ASTRO_FRONT_MATTER = /^((?:[ \t]*(?:\/\/.*|<!--.*)?\n)*)---([ \t]*\n[^]*?)((?<=\n)---|$)/;
const ASTRO = { ...TSX, hasHtml: true };

/** The token includes the braces, so that removing a directive removes them too. */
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
