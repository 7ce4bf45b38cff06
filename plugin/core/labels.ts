/** One part's visible text in English, by the names in the docs. */
export type LabelTable = Readonly<Record<string, string>>;

/** A site's own text, for any part. */
export type Translations = Readonly<Record<string, string | undefined>>;

export function translate<Table extends LabelTable>(
  english: Table,
  translations: Translations,
): Table {
  const entries = Object.entries(english).map(([name, text]) => [name, translations[name] ?? text]);
  return Object.fromEntries(entries) as Table;
}

/** Puts values in place of `{name}` in a label. */
export function fill(label: string, values: Record<string, string | number>): string {
  return label.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}

export const BLOCK_LABELS = {
  copied: 'Copied',
  copyFailed: 'Copy failed',
  copy: 'Copy',
};

export const LISTING_LABELS = {
  /** What a screen reader calls the code of a block that has no title. */
  codeArea: '{language} code',
};
