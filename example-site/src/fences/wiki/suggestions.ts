import type { SuggestionSource } from 'gatsby-plugin-code-fences/editor';
import { HASHTAGS, LINK_TAGS, PAGES } from './links';
import { spanAround } from './selection';

/** The pattern's group is what has been typed of an option. */
const suggestAfter =
  (pattern: RegExp, options: string[]): SuggestionSource =>
  (draft) => {
    const typed = pattern.exec(draft.lineBefore)?.[1];
    if (typed === undefined || spanAround(draft, 'code') || spanAround(draft, 'math')) return;
    return { from: draft.start - typed.length, options };
  };

export const suggestions = [
  suggestAfter(/\[([^[\]:]*)$/, [...Array.from(LINK_TAGS.keys(), (tag) => `${tag}: `), ...PAGES]),
  suggestAfter(/(?<![^\s(])#([\w-]*)$/, HASHTAGS),
  ...Array.from(LINK_TAGS, ([tag, { names }]) =>
    suggestAfter(new RegExp(`\\[${tag}: *(?! )([^[\\]]*)$`), names),
  ),
];
