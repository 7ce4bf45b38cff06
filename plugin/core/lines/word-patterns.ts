import { unescapeMarkdown } from '../info/escapes.js';
import type { WordMark } from '../info/fence-info.js';

/** What the author may have meant, likeliest first. `code` is the block as written. */
export function readingsOf({ text, regex }: WordMark, code: string): RegExp[] {
  const literal = (plain: string): RegExp =>
    new RegExp(plain.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'dg');
  if (!regex) return [literal(text)];

  // rehype-pretty-code's `/useState()/` is plain text, and Expressive Code's `/ye[sp]/` is not.
  const asText = [text, text.replace(/\\\//g, '/')].find((plain) => code.includes(plain));
  if (asText && !/[imsu]/.test(regex.flags)) return [literal(asText)];

  const unescaped = unescapeMarkdown(text);
  // `\\(` is written by authors whose tool saw the info string only after Markdown unescaped it.
  const sources = /\\\\[^\w\s]/.test(text) ? [unescaped, text] : [text, unescaped];
  const flags = `dg${regex.flags.replace(/g/g, '')}`;
  const [likeliest, other] = sources.map((source) => tryRegExp(source, flags));
  // Unescaping `a\.b` must not widen it to match `axb`.
  const mayUseOther = !likeliest || /\\\\|&#?\w+;/.test(text);
  return [likeliest, mayUseOther ? other : undefined, literal(text), literal(unescaped)].filter(
    (pattern) => pattern !== undefined,
  );
}

function tryRegExp(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
