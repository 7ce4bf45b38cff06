import { handlerOf, isFlag } from './attributes.js';
import type { FenceInfo } from './fence-info.js';
import { booleanOf, lenient, lines, textOf, words, type Handler } from './handlers.js';
import { scanPairs } from './scan-pairs.js';
import type { Value } from './scan-value.js';
import { marksOfSteps } from './steps.js';
import type { Report } from '../problem.js';

/** Keeps an attribute in `meta`, and carries it out if it is known. */
export const attribute =
  (key: string): Handler =>
  (info, value, report) => {
    if (key !== '__proto__') info.meta[key] = booleanOf(value) ?? textOf(value!);
    handlerOf(key)?.(info, value, report);
  };

/** Carries out a value in delimiters that has no key. */
export const loneValue: Handler = (info, value, report) => {
  if (value?.form === 'braces') applyBraces(info, value, report);
  else if (value?.form === 'brackets') applyBrackets(info, value, report);
  else words('highlight')(info, value, report);
};

/** JSON, JSX objects and what else is valid for some tool, and no range. */
const FOREIGN_BRACES = /^(?:[.#][a-z]|\{|(["']).*?\1\s*:\s*[^\d\s])/i;

function applyBraces(info: FenceInfo, braces: Value, report: Report): void {
  let followsClass = false;
  const pairs = scanPairs(braces.text, isFlag);
  for (const [key, value] of pairs) {
    followsClass ||= !value || key === 'id';
    (followsClass ? lenient(attribute(key)) : attribute(key))(info, value, report);
  }
  if (pairs.length === 0 && !FOREIGN_BRACES.test(braces.text)) {
    lines('highlight')(info, braces, report);
  }
}

function applyBrackets(info: FenceInfo, brackets: Value, report: Report): void {
  // `[1-2]` is a range in reveal.js.
  if (/^\d+(?:[,-] ?\d+)+$/.test(brackets.text)) lines('highlight')(info, brackets, report);
  else if (/^\s*\[.*\],?\s*$/.test(brackets.text))
    info.wordMarks.push(...marksOfSteps(brackets.text));
  else info.label = brackets.text;
}
