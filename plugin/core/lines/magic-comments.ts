import { quote, type Report } from '../problem.js';
import { magicWords, type MagicComment } from './comment-rules.js';
import { loneComment } from './comments.js';
import { hasDirectiveSign, isDirectiveLine } from './directives.js';
import { textOfRuns, type Line } from './line.js';

/** A comment that has yet to meet its line, or its end. */
interface Pending {
  rule: MagicComment;
  number: number;
}

/** Gives lines the classes that the site's own comments ask for. Gives the lines that remain. */
export function applyMagicComments(
  written: readonly Line[],
  rules: readonly MagicComment[],
  report: Report,
): Line[] {
  const words = magicWords(rules);
  const waiting: Pending[] = [];
  const open: Pending[] = [];

  const carryOut = (word: string, rule: MagicComment, number: number): void => {
    const started = open.map((each) => each.rule).lastIndexOf(rule);
    if (word === rule.line) waiting.push({ rule, number });
    else if (word === rule.block?.end && started >= 0) open.splice(started, 1);
    else if (word === rule.block?.start) open.push({ rule, number });
    else if (word === rule.block?.end && !isOurs(word)) {
      report(
        'bad-magic-comment',
        `${quote(word)} has no start. Add ${quote(rule.block.start)} above it.`,
        number,
      );
    }
  };

  const lines = written.filter((line) => {
    const text = textOfRuns(line.runs);
    const mayCount = hasDirectiveSign(text) || words.some((each) => text.includes(each));
    const word = (mayCount && loneComment(line)) || '';
    const isMagic = words.includes(word);
    if (isMagic) for (const rule of rules) carryOut(word, rule, line.number);
    // One of our own directives has yet to do its usual work, even if the site lists it too.
    if (isOurs(word)) return true;
    if (isMagic) return false;
    const marking = [...open, ...waiting.splice(0)];
    if (marking.length) line.classes = marking.map(({ rule }) => rule.className);
    return true;
  });

  for (const { rule, number } of waiting.filter(({ rule }) => !isOurs(rule.line!))) {
    report('bad-magic-comment', `${quote(rule.line!)} has no line to act on. Remove it.`, number);
  }
  for (const { rule, number } of open) {
    const { start, end } = rule.block!;
    if (!isOurs(start))
      report(
        'bad-magic-comment',
        `${quote(start)} has no end. Add ${quote(end)} below it.`,
        number,
      );
  }
  return lines;
}

const isOurs = (word: string): boolean => isDirectiveLine(`// ${word}`);
