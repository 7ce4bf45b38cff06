import type { Cursor } from '../scanning/cursor.js';
import { append, safeClasses, textOfPieces, token, type Piece } from '../scanning/pieces.js';
import { withEntities, type TagSyntax } from './attributes.js';
import { HTML_COMMENT, scanTag, TAG_START, type Tag } from './tag.js';

const DOCTYPE = /<!doctype[^<>]*>/iy;
const TEXT = /[^][^<{]*/y;
const LANGUAGE_ATTRIBUTE = /\s(?:lang=["']?|type=["'][\w/]*\+?(?=json))([\w-]+)/;
const FULL_NAMES = new Map([
  ['js', 'javascript'],
  ['ts', 'typescript'],
]);

export interface ComponentSyntax extends TagSyntax {
  /** The language of a `<script>` that names none. */
  script: string;
  /** Scans what starts at a `{` in text, if it is an expression. */
  scanExpression: () => Piece | undefined;
}

/** HTML with expressions, scripts and styles: what Vue, Svelte and Astro have in common. */
export function scanComponent(cursor: Cursor, syntax: ComponentSyntax): Piece[] {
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
