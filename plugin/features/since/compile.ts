/* Highlights the lines that are new or changed since an earlier block of the post. */
import { attributeOf, isOn } from '../../core/info/meta.js';
import { textOfRuns, type Line } from '../../core/lines/line.js';
import { quote } from '../../core/problem.js';
import type { BuildStep, LinedFence } from '../compile.js';
import { unchangedPairs, type Pair } from '../diff/compile/unchanged.js';
import { SINCE } from './index.js';

export const sinceStep: BuildStep = {
  readsEarlier: ({ info }) => isOn(info.meta, SINCE.names),
  markLines(block, earlier, report) {
    const { fence } = block;
    const { meta, looseWords = '' } = fence.info;
    const value = attributeOf(meta, SINCE.names) ?? false;
    // In `js New since v2` it is a word of the title.
    if (value === false || (value === true && /(?:^| )since(?: |$)/i.test(looseWords))) return;

    const id = value === true ? '' : value;
    const isDefault = attributeOf(fence.ownInfo.meta, SINCE.names) === undefined;
    const base = id
      ? earlier.find((each) => attributeOf(each.fence.info.meta, 'id') === id)
      : predecessorOf(block, earlier, isDefault);
    // A block that was left plain has no lines.
    if (base?.lines.length) return highlightChanges(versionOf(base), versionOf(block));
    if (isDefault) return;
    report(
      'nothing-to-compare',
      base
        ? 'The block that `since` compares this one with is shown plain. Mend that block, or write a range.'
        : id
          ? `No block above this one has the id ${quote(id)}, so \`since\` highlights nothing. Give the earlier block ${quote(`id=${id}`)}.`
          : 'No block above this one has its title or its language, so `since` highlights nothing. Name one by its id, as in since=setup, or remove `since`.',
    );
  },
};

/** In a group, a title has become the name of the tab. */
const nameOf = ({ fence: { info } }: LinedFence): string | undefined =>
  info.title || info.label || info.tab;
const languageOf = ({ grammarId, fence }: LinedFence): string => grammarId ?? fence.info.language;

/** The last block of the same title, or else of the same language. Among tabs, the same tab is best. */
function predecessorOf(
  block: LinedFence,
  earlier: readonly LinedFence[],
  isDefault: boolean,
): LinedFence | undefined {
  const name = nameOf(block);
  const { tab } = block.fence.info;
  const namesakes = earlier.filter((each) => name && nameOf(each) === name);
  // A default must not take a post's second file for a change to its first.
  const mayBeSameFile = (each: LinedFence): boolean => !isDefault || !name || !nameOf(each);
  return (
    namesakes.findLast(({ fence }) => tab && fence.info.tab === tab) ??
    namesakes.at(-1) ??
    earlier.findLast((each) => languageOf(each) === languageOf(block) && mayBeSameFile(each))
  );
}

interface CodeLine {
  line: Line;
  /** Without its indentation. */
  text: string;
  indent: number;
}

/** The code that a block stands for: of a diff, what it leaves. */
function versionOf({ lines, grammarId }: LinedFence): CodeLine[] {
  return lines.flatMap((line) => {
    const shown = textOfRuns(line.runs);
    const isPatch = grammarId === 'diff';
    const isHeader = line.states.has('header') || (isPatch && line.runs[0]?.path[0] === 'coord');
    if (isHeader || line.states.has('remove')) return [];
    const text = isPatch ? shown.replace(/^[+ ]/, '') : shown;
    return { line, text: text.trim(), indent: text.length - text.trimStart().length };
  });
}

function highlightChanges(before: CodeLine[], after: CodeLine[]): void {
  const textsOf = (lines: CodeLine[]): string[] => lines.map(({ text }) => text);
  const pairs = unchangedPairs(textsOf(before), textsOf(after));
  // Twice, as a closing line must follow an opening line that the first pass has moved.
  for (let pass = 0; pass < 2; pass++) followNesting(pairs, before, after);
  const unchanged = new Set(pairs.map(([, index]) => index));
  after.forEach(({ line }, index) => unchanged.has(index) || line.states.add('highlight'));
}

/**
 * Without indentation one `}` is like another, and the diff takes the first. This moves each pair to
 * the copy that has shifted as far as the line that opened its scope, and keeps a `{` with its contents.
 */
function followNesting(pairs: Pair[], before: CodeLine[], after: CodeLine[]): void {
  const shiftOf = ([from, to]: Pair): number => after[to]!.indent - before[from]!.indent;
  for (let index = pairs.length - 1; index >= 0; index--) {
    const pair = pairs[index]!;
    const [from] = pair;
    const { text, indent } = before[from]!;
    const first = (pairs[index - 1]?.[1] ?? -1) + 1;
    const [nextFrom, nextTo = after.length] = pairs[index + 1] ?? [];
    if (!text || nextTo === first + 1) continue;

    const opener = pairs
      .slice(0, index)
      .findLast(([other]) => before[other]!.text && before[other]!.indent <= indent);
    const opensNext = nextFrom === from + 1 && before[nextFrom]!.indent > indent;
    const scoreOf = (to: number): number =>
      (shiftOf([from, to]) === (opener ? shiftOf(opener) : 0) ? 2 : 0) +
      (opensNext && to === nextTo - 1 ? 3 : 0);
    for (let to = first; to < nextTo; to++) {
      if (after[to]!.text === text && scoreOf(to) > scoreOf(pair[1])) pair[1] = to;
    }
  }
}
