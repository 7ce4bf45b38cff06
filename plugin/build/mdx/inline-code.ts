import { grammarIdOf } from '../../core/languages/catalogue.js';
import { LIMITS } from '../../core/block/limits.js';
import { nestRuns } from '../../core/view/tree.js';
import type { Run, ViewNode } from '../../core/view/types.js';
import type { Post } from './post.js';
import { isElement, onlyText, textNode, type TreeNode } from './syntax-tree.js';
import { withTimeLimit } from '../fence/time-limit.js';

/** Colours `` `x = 1{:js}` `` in place. `{:.keyword}` names a token type in place of a language. */
export function highlightInlineCode(node: TreeNode, post: Post): void {
  const written = isElement(node, 'code') ? onlyText(node) : undefined;
  const [, code, name] = /^(.*[^\s%])\{:([\w.+#-]+)\}$/s.exec(written ?? '') ?? [];
  if (!code || !name || code.length > LIMITS.lineLength) return;

  const language = name.startsWith('.') ? 'text' : name.toLowerCase();
  const grammarId = grammarIdOf(language, post.settings.languages);
  // Elixir and Clojure have such braces of their own, so an unknown name is part of the code.
  if (!grammarId) return;

  const runs: Run[] = name.startsWith('.')
    ? [{ text: code, path: [name.slice(1).replace(/\./g, ' ')] }]
    : tokenizeOrPlain(code, grammarId, post);
  node.properties = {
    ...node.properties,
    className: ['gatsby-code-inline', `language-${language}`],
  };
  node.children = nestRuns(runs).flat().map(toTreeNode);
}

function tokenizeOrPlain(code: string, grammarId: string, post: Post): Run[] {
  try {
    return withTimeLimit(() => post.settings.tokenizerFor(grammarId)(code).flat());
  } catch {
    return [{ text: code, path: [] }];
  }
}

function toTreeNode(node: ViewNode): TreeNode {
  if (typeof node === 'string') return textNode(node);
  return {
    type: 'element',
    tagName: node.tag,
    properties: { className: node.attributes.class },
    children: node.children.map(toTreeNode),
  };
}
