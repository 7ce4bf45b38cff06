import type { FenceInfo } from '../../core/info/fence-info.js';
import { ignoringCase } from '../../core/info/meta.js';

export type Variables = ReadonlyMap<string, string>;

const PLACEHOLDER = /\{\{([\w.-]+)\}\}/g;
const WHOLE_TITLE = /(?<=\b(?:title|filename|caption|tab)=)\{\{([\w.-]+)\}\}(?!\S)/gi;

/** Gives what puts the site's values in place of `{{name}}` in this fence's texts. */
export function fillerFor({ meta }: FenceInfo, variables: Variables): (text: string) => string {
  return ignoringCase(meta).variables === false
    ? (text) => text
    : (text) => text.replace(PLACEHOLDER, (whole, name: string) => variables.get(name) ?? whole);
}

/** The parser would take the outer braces of `title={{name}}` for JSX's. */
export const quoteVariables = (infoString: string, variables: Variables): string =>
  infoString.replace(WHOLE_TITLE, (whole, name: string) =>
    variables.has(name) ? `"${whole}"` : whole,
  );

/** Fills what a reader sees. It comes after parsing, so that no value can add an attribute. */
export function fillInfo(info: FenceInfo, fill: (text: string) => string): FenceInfo {
  const filled = { ...info };
  for (const field of ['title', 'label', 'looseWords', 'caption', 'tab'] as const) {
    filled[field] &&= fill(filled[field]);
  }
  filled.wordMarks = info.wordMarks.map((mark) =>
    mark.regex ? mark : { ...mark, text: fill(mark.text) },
  );
  filled.meta = Object.fromEntries(
    Object.entries(info.meta).map(([key, value]) => [
      key,
      typeof value === 'string' ? fill(value) : value,
    ]),
  );
  return filled;
}
