/* Reads the code of a block back from its markup. */
import {
  attributeOf,
  firstWithClass,
  hasClass,
  outermost,
  textOf,
  type Element,
} from './elements.js';

export interface Line {
  /** `+` or `-`, in a diff whose signs are no part of its text. */
  sign?: string;
  prompt: string;
  code: string;
  /** What the page shows beside the line: a range's label, a callout's number, Twoslash's findings. */
  notes: string[];
}

const isLine = (element: Element): boolean => hasClass(element, 'token-line');
const isLabel = (element: Element): boolean => hasClass(element, 'gatsby-code-range-label');
const isNote = (element: Element): boolean => hasClass(element, 'gatsby-code-note');

/** Every line, collapsed ones too. `undefined` for a block that shows no code, as a drawn diagram. */
export function linesOf(block: Element): Line[] | undefined {
  const listing = firstWithClass(block, 'gatsby-code-lines');
  if (!listing) return undefined;

  const lines: Line[] = [];
  let labels: string[] = [];
  for (const part of outermost(listing, (each) => isLine(each) || isLabel(each) || isNote(each))) {
    // A label stands before its line, and a note after.
    if (isLabel(part)) labels.push(textOf(part));
    else if (isNote(part)) lines.at(-1)?.notes.push(noteText(part));
    else {
      const line = readLine(part, hasClass(block, 'gatsby-code-signs'));
      // Only in an editor does a line hold its own line break.
      if (listing.tagName !== 'pre') line.code = line.code.replace(/\n$/, '');
      lines.push({ ...line, notes: [...labels, ...line.notes] });
      labels = [];
    }
  }
  return lines;
}

function readLine(line: Element, hasSigns: boolean): Line {
  const valuesOf = (name: string): string[] =>
    outermost(line, (each) => attributeOf(each, name) !== undefined).map((each) =>
      attributeOf(each, name)!,
    );
  return {
    sign: hasSigns ? signOf(line) : undefined,
    prompt: valuesOf('data-prompt').join(''),
    code: textOf(line, isLabel),
    notes: [
      // A live block has its labels inside its lines.
      ...outermost(line, isLabel).map((label) => textOf(label)),
      ...valuesOf('data-callout').map((number) => `(${number})`),
    ],
  };
}

function signOf(line: Element): string | undefined {
  if (hasClass(line, 'diff-line-sub')) return '-';
  if (hasClass(line, 'diff-line-add')) return '+';
  // A header, such as `@@ -1 +1 @@`, starts in the column of the signs.
  return firstWithClass(line, 'coord') ? '' : undefined;
}

function noteText(note: Element): string {
  const isList = attributeOf(note, 'data-kind') === 'completions';
  return textOf(note)
    .trim()
    .replace(/\s*\n\s*/g, isList ? ', ' : ' ');
}
