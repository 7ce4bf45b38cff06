import type { Highlighter, HighlighterSetup } from './highlighter.js';
import { prismHighlighter } from './prism.js';
import { shikiHighlighter } from './shiki/shiki.js';

/** By their names in the `highlighter` option. */
export const HIGHLIGHTERS = {
  prism: prismHighlighter,
  shiki: shikiHighlighter,
} satisfies Record<string, (setup: HighlighterSetup) => Highlighter | Promise<Highlighter>>;
