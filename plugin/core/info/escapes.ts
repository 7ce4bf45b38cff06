/** A character class of the hyphen, and of what word processors make of it. */
export const DASH = String.raw`[-\u2010-\u2015\u2212]`;

export const withHyphens = (text: string): string => text.replace(new RegExp(DASH, 'g'), '-');

const NAMED_REFERENCES = new Map([
  ['amp', '&'],
  ['apos', "'"],
  ['grave', '`'],
  ['gt', '>'],
  ['lt', '<'],
  // Authors write it only because other tools end a title at the first space.
  ['nbsp', ' '],
  ['quot', '"'],
]);

const ESCAPE = /\\([!-/:-@[-`{-~])|&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]+));/gi;

/** Resolves backslash escapes and character references, as Markdown does in an info string. */
export function unescapeMarkdown(text: string): string {
  return text.replace(
    ESCAPE,
    (whole, escaped?: string, decimal?: string, hex?: string, name?: string) => {
      if (escaped) return escaped;
      if (name) return NAMED_REFERENCES.get(name) ?? whole;
      const code = decimal ? Number(decimal) : parseInt(hex ?? '', 16);
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}
