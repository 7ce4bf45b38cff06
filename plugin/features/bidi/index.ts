/*
 * A browser draws the numbers and punctuation after a Hebrew or Arabic word as part
 * of it, so that `f("אב", 10, 20)` shows 20 before 10. In a `bdi`, such text moves nothing else.
 */
import { element, joinTexts } from '../../core/view/tree.js';
import type { ViewNode } from '../../core/view/types.js';
import type { Feature } from '../../render/block/types.js';
import css from './bidi.css.js';

/** The blocks that Unicode keeps for right-to-left scripts, and the controls that start such text. */
const RIGHT_TO_LEFT =
  '[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}\\u200f\\u202b\\u202e\\u2067]';
const ANY = new RegExp(RIGHT_TO_LEFT, 'u');

const phrase = (between: string): RegExp =>
  new RegExp(`(${RIGHT_TO_LEFT}(?:[\\p{M}\\u200c\\u200d${between}]*${RIGHT_TO_LEFT})*)`, 'u');

/** Outside any token, a comma separates two names in code, but belongs to the sentence in prose. */
const NAME = phrase('\\d_');
const SENTENCE = phrase('\\d ,.:;!?\\-');
const PROSE_LANGUAGES =
  /^(?:te?xt|plain(?:text)?|none|ansi|console|diff|md|mdx|markdown|markup|html|xml|svg|vue|svelte|astro|ya?ml|(?:la)?tex|sh|bash|shell|zsh)$/;

const hasRightToLeft = (text: string): boolean => ANY.test(text);

const isolated = (text: string): ViewNode => element('bdi', { dir: 'ltr' }, [text]);

export const bidi: Feature = {
  isNeededBy: ({ lines }) =>
    lines.some(({ runs }) => runs.some(({ text }) => hasRightToLeft(text))),
  css,
  decorate(rows, { language }) {
    for (const { line } of rows) line.children = isolateRightToLeft(line.children, language);
  },
};

/** Gives the children of a line, with each piece of right-to-left text in a `bdi`. */
export function isolateRightToLeft(
  nodes: readonly ViewNode[],
  language: string,
  isInToken = false,
): ViewNode[] {
  return joinTexts(nodes).flatMap((node) => {
    if (typeof node !== 'string') {
      const isToken = isInToken || node.attributes.class?.startsWith('token ') === true;
      return { ...node, children: isolateRightToLeft(node.children, language, isToken) };
    }
    if (!hasRightToLeft(node)) return node;
    if (isInToken) return isolated(node);
    return node
      .split(PROSE_LANGUAGES.test(language) ? SENTENCE : NAME)
      .map((piece, index) => (index % 2 ? isolated(piece) : piece));
  });
}
