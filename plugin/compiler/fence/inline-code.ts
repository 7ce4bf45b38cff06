import type { ElementContent } from 'hast';
import { LIMITS } from '../../core/limits.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { nestRuns } from '../../core/view/tree.js';
import type { Run, ViewNode } from '../../core/view/types.js';
import type { Post } from './post.js';
import { withTimeLimit } from './time-limit.js';
import type { CompileSettings, InlineCodeStyle } from './types.js';

export interface InlineCode {
  /** Without the name of its language. */
  code: string;
  properties: { className: string[] | undefined; translate?: 'no' };
  children: ViewNode[];
}

/** Reads `x = 1{:js}`. `{:.keyword}` names a token type, and `\{:js}` is text, with no language. */
export function readInlineCode(
  written: string,
  { languages, highlighter }: CompileSettings,
): { code: string; language?: string; tokenType?: string } | undefined {
  const [, code, name] = /^(.*[^\s%])\{:([\w.+#-]+)\}$/s.exec(written) ?? [];
  if (!code || !name || code.length > LIMITS.lineLength) return undefined;
  const language = name.toLowerCase();
  // Elixir and Clojure have such braces of their own, so an unknown name is part of the code.
  const isType = name.startsWith('.');
  if (!isType && !grammarIdOf(language, languages) && !highlighter.knows(language))
    return undefined;
  // As in rehype-pretty-code, a backslash keeps the braces. Two are one that ends the code.
  const backslashes = /\\{0,2}$/.exec(code)![0].length;
  const shown = backslashes ? code.slice(0, -1) : code;
  if (backslashes === 1) return { code: `${shown}{:${name}}` };
  return isType
    ? { code: shown, language: 'text', tokenType: name.slice(1).replace(/\./g, ' ') }
    : { code: shown, language };
}

/** Gives nothing for inline code that is to stay as it is. */
export async function compileInlineCode(
  written: string,
  post: Post,
  style: InlineCodeStyle | undefined,
): Promise<InlineCode | undefined> {
  const read =
    readInlineCode(withoutMarker(written, style), post.settings) ??
    readInlineCode(written, post.settings);
  const { code, language, tokenType } = read ?? { code: written };
  if (!language) {
    if (!read && !style) return undefined;
    return { code, properties: { className: style && [style.className] }, children: [code] };
  }
  const runs = tokenType
    ? [{ text: code, path: [tokenType] }]
    : await tokenize(code, language, post);
  return {
    code,
    properties: { className: ['gatsby-code-inline', `language-${language}`], translate: 'no' },
    children: nestRuns(runs).flat(),
  };
}

/** gatsby-remark-prismjs's `css›a {}`, in our spelling. */
function withoutMarker(written: string, { languageMarker }: Partial<InlineCodeStyle> = {}): string {
  const index = languageMarker ? written.indexOf(languageMarker) : -1;
  return index > 0
    ? `${written.slice(index + languageMarker!.length)}{:${written.slice(0, index)}}`
    : written;
}

async function tokenize(code: string, language: string, post: Post): Promise<Run[]> {
  const { highlighter, languages } = post.settings;
  try {
    const grammarId = grammarIdOf(language, languages);
    const tokenizer = await highlighter.tokenizerFor({
      language,
      grammarId,
      texts: () => [code],
      inputs: post.inputs,
    });
    return withTimeLimit(() => tokenizer(code).flat());
  } catch (error) {
    // It may have been a time limit, which the next run may keep.
    post.inputs.doNotCache();
    post.report(
      'inline-highlight-failed',
      undefined,
      `Highlighting inline code failed (${String(error)}), so it is plain. Check the grammar of \`${language}\`.`,
    );
    return [{ text: code, path: [] }];
  }
}

/** The tokens of inline code, which both adapters hand over as hast. */
export function toHast(node: ViewNode): ElementContent {
  if (typeof node === 'string') return { type: 'text', value: node };
  return {
    type: 'element',
    tagName: node.tag,
    properties: { className: node.attributes.class?.split(' ') },
    children: node.children.map(toHast),
  };
}
