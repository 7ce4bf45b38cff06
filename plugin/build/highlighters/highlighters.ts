import type { Highlighter, HighlighterSetup } from './highlighter.js';
import { prismHighlighter } from './prism.js';

/** By their names in the `highlighter` option. */
export const HIGHLIGHTERS = {
  prism: prismHighlighter,
} satisfies Record<string, (setup: HighlighterSetup) => Highlighter | Promise<Highlighter>>;
