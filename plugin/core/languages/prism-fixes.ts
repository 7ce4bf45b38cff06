import type { TokenObject } from 'prismjs';
import type { Grammar } from './derived-grammars.js';

type Rules = Record<string, TokenObject>;

/** Where a YAML node starts: in a line, after a key or a dash, in brackets, or after a tag or anchor. */
const AT_NODE = String.raw`(?<=(?:^|[:?-][ \t]|[[{,])[ \t]{0,200}(?:[!&]\S{0,200} )?)`;

/** Each gives a new grammar: the one it is given may be the site's too, through prism-react-renderer. */
const FIXES = new Map<string, (grammar: Rules) => Grammar>([
  [
    'css',
    (css) => ({
      ...css,
      // Where it is declared, a custom property is a property too.
      variable: [{ pattern: /(?<![\w-])--[\w-]+(?=\s*:)/, alias: 'property' }, css.variable!],
    }),
  ],
  [
    'yaml',
    (yaml) => ({
      ...yaml,
      // In the midst of a plain scalar, `#`, `!`, `*` and `&` are text.
      comment: /(?<!\S)#.*/,
      tag: { pattern: new RegExp(String.raw`(?=!)${AT_NODE}![^\s[\]{},]*`, 'm'), greedy: true },
      important: {
        pattern: new RegExp(String.raw`(?=[*&])${AT_NODE}[*&][^\s[\]{},]+`, 'm'),
        greedy: true,
      },
    }),
  ],
]);

export const withFixes = (id: string, grammar: Grammar): Grammar =>
  FIXES.get(id)?.(grammar as Rules) ?? grammar;
