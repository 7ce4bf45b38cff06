import type { SiteLanguages } from '../../core/languages/catalogue.js';
import type { GrammarDefinition } from '../../core/languages/derived-grammars.js';
import type { Tokenizer } from '../../core/languages/tokenizer.js';
import type { Themes } from '../../core/themes/stylesheet.js';
import type { CreateTask, InputRecorder } from '../../features/tasks.js';
import { prismHighlighter } from './prism.js';
import { shikiHighlighter } from './shiki/shiki.js';
import type { AnyThemeOption } from './theme-option.js';

interface TokenizerRequest {
  /** As written, in lower case. */
  language: string;
  /** Its grammar in our catalogue, if any. */
  grammarId: string | undefined;
  /** Every text that the tokenizer will be given, for a highlighter that looks in a cache first. */
  texts: () => string[];
  /** The post's, to which the highlighter adds the cache entries that it uses. */
  inputs: InputRecorder;
}

/** Turns code into runs, whose token class stacks use Prism's class names. */
export interface Highlighter {
  /** What the stylesheet is made from; absent when the site brings its own. */
  themes: Themes | undefined;
  /** Changes with whatever can change its results while the options stay the same. */
  fingerprint?: string;
  /** Whether a plain `diff` goes to its tokenizer. Otherwise each changed line is one token. */
  tokenizesPatches?: boolean;
  /** Whether it can colour a language that our catalogue lacks. */
  knows(language: string): boolean;
  /** Loading may take its time. The tokenizer itself is called under the time limit. */
  tokenizerFor(request: TokenizerRequest): Tokenizer | Promise<Tokenizer>;
  /** Prism's, from any other highlighter: it alone decides where directives count. */
  syntaxTokenizerFor?(grammarId: string): Tokenizer;
}

export interface HighlighterSetup {
  theme: AnyThemeOption | undefined;
  languages: SiteLanguages & { grammars: Readonly<Record<string, GrammarDefinition>> };
  siteDirectory: string;
  createTask: CreateTask;
  /** Records what the highlighter's set-up depends on. */
  inputs: InputRecorder;
}

/** By their names in the `highlighter` option. */
export const HIGHLIGHTERS = {
  prism: prismHighlighter,
  shiki: shikiHighlighter,
} satisfies Record<string, (setup: HighlighterSetup) => Highlighter | Promise<Highlighter>>;
