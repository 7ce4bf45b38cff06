import { LIMITS } from '../../core/block/limits.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { nestRuns } from '../../core/view/tree.js';
import type { Run, ViewNode } from '../../core/view/types.js';
import type { Post } from './post.js';
import { withTimeLimit } from './time-limit.js';
import type { CompileSettings } from './types.js';

export interface InlineCode {
  /** Without the name of its language. */
  code: string;
  className: string[];
  children: ViewNode[];
}

/** Reads `x = 1{:js}`. `{:.keyword}` names a token type in place of a language. */
export function readInlineCode(
  written: string,
  { languages, highlighter }: CompileSettings,
): { code: string; language: string; tokenType?: string } | undefined {
  const [, code, name] = /^(.*[^\s%])\{:([\w.+#-]+)\}$/s.exec(written) ?? [];
  if (!code || !name || code.length > LIMITS.lineLength) return undefined;
  if (name.startsWith('.'))
    return { code, language: 'text', tokenType: name.slice(1).replace(/\./g, ' ') };
  const language = name.toLowerCase();
  // Elixir and Clojure have such braces of their own, so an unknown name is part of the code.
  return grammarIdOf(language, languages) || highlighter.knows(language)
    ? { code, language }
    : undefined;
}

/** Gives nothing for inline code that is to stay as it is. */
export async function compileInlineCode(
  written: string,
  post: Post,
): Promise<InlineCode | undefined> {
  const read = readInlineCode(written, post.settings);
  if (!read) return undefined;
  const { code, language, tokenType } = read;
  const runs = tokenType
    ? [{ text: code, path: [tokenType] }]
    : await tokenize(code, language, post);
  return {
    code,
    className: ['gatsby-code-inline', `language-${language}`],
    children: nestRuns(runs).flat(),
  };
}

async function tokenize(code: string, language: string, post: Post): Promise<Run[]> {
  const { highlighter, languages } = post.settings;
  try {
    const grammarId = grammarIdOf(language, languages);
    const tokenizer = await highlighter.tokenizerFor({ language, grammarId, texts: () => [code] });
    return withTimeLimit(() => tokenizer(code).flat());
  } catch (error) {
    post.complain(
      'notice',
      undefined,
      `Highlighting inline code failed (${String(error)}), so it is plain. Check the grammar of \`${language}\`.`,
    );
    return [{ text: code, path: [] }];
  }
}
