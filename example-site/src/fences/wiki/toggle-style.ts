import type { Draft } from 'gatsby-plugin-code-fences/editor';
import { sourceOf, styleOf, type Inline, type Style } from './parse';
import { changeParts, insertSample, lineOf, place, selectedParts, spanAround } from './selection';

/** A character or a whole link, code or formula, with the marks of all the styles around it. */
interface Cell {
  text: string;
  start: number;
  marks: string;
  isSelected: boolean;
}

const marksOf = ({ stars, italic, underline }: Style) =>
  '*'.repeat(stars) + (italic ? '/' : '') + (underline ? '_' : '');

function nested(outer: string, inner: string): string {
  const stars = Math.max(styleOf(outer).stars, styleOf(inner).stars);
  return marksOf({ ...styleOf(outer + inner), stars });
}

/** The cells of the selection's line. The notation has no escape, so a bare bracket gets no marks. */
function cellsOf(draft: Draft): Cell[] {
  const touches = (start: number, end: number) => start < draft.end && draft.start < end;
  const cell = (text: string, start: number, marks: string): Cell =>
    /^[[\]]$/.test(text)
      ? { text, start, marks: '', isSelected: false }
      : { text, start, marks, isSelected: touches(start, start + text.length) };

  const flatten = (nodes: Inline[], offset: number, marks: string): Cell[] =>
    place(nodes, offset).flatMap(({ node, start, end }) => {
      if (typeof node === 'string')
        return Array.from(node.matchAll(/./gsu), ({ 0: text, index }) =>
          cell(text, start + index, marks),
        );
      if (node.kind !== 'style') return cell(sourceOf([node]), start, marks);
      const inside = start + node.open.length;
      if (marks || touches(start, end))
        return flatten(node.children, inside, nested(marks, node.open));
      // A style that the selection does not touch stays as it was written.
      const text = sourceOf(node.children);
      return { text, start: inside, marks: node.open.slice(1, -1), isSelected: false };
    });
  const line = lineOf(draft);
  return flatten(line.content, line.start, '');
}

const isSpace = ({ text }: Cell) => /^\s$/.test(text);

/** Spaces beside a changed cell join two stretches of one style, and stay outside any others. */
function settleSpaces(cells: Cell[]): void {
  let before: Cell | undefined;
  let spaces: Cell[] = [];
  for (const cell of [...cells, undefined]) {
    if (cell && isSpace(cell)) {
      spaces.push(cell);
      continue;
    }
    if (before?.isSelected || cell?.isSelected)
      for (const space of spaces)
        space.marks = cell && cell.marks === before?.marks ? cell.marks : '';
    [before, spaces] = [cell, []];
  }
}

/** Writes the selection's line again, with a change to the style of what is selected. */
function restyle(draft: Draft, change: Partial<Style>, caret?: number): Draft {
  const cells = cellsOf(draft);
  for (const cell of cells)
    if (cell.isSelected) cell.marks = marksOf({ ...styleOf(cell.marks), ...change });
  settleSpaces(cells);

  const line = lineOf(draft);
  const selected: number[] = [];
  let text = '';
  let newCaret: number | undefined;
  cells.forEach(({ marks, isSelected, start, text: own }, index) => {
    if (marks && marks !== cells[index - 1]?.marks) text += `[${marks} `;
    const offset = line.start + text.length;
    if (isSelected) selected.push(offset, offset + own.length);
    if (isSelected && caret !== undefined && start <= caret)
      newCaret = offset + Math.min(caret - start, own.length);
    text += own;
    if (marks && marks !== cells[index + 1]?.marks) text += ']';
  });
  const next = draft.replace(text, line.start, line.end);
  return caret === undefined
    ? next.select(selected[0]!, selected.at(-1))
    : next.select(newCaret ?? selected[0]!);
}

/**
 * Gives the selection a style, or takes it away if all of it has it. Styles combine: italics on
 * `[* a]` join its marks. A caret stands for the style, link, code or formula that it is in.
 */
export function toggleStyle(draft: Draft, mark: string): Draft {
  const { stars, italic } = styleOf(mark);
  const name = stars ? 'stars' : italic ? 'italic' : 'underline';
  const value = styleOf(mark)[name];

  const around = draft.selected
    ? undefined
    : (['style', 'link', 'hashtag', 'code', 'math'] as const)
        .map((kind) => spanAround(draft, kind))
        .find(Boolean);
  // An empty style has no cells, so the toggle acts on a stand-in.
  if (around?.node.children.length === 0) {
    const caret = around.end - 1;
    return toggleStyle(draft.select(caret).wrap('', '', 'x'), mark).insert('');
  }
  const selectedIn = (part: Draft) =>
    cellsOf(part).filter((cell) => cell.isSelected && !isSpace(cell));
  const parts = selectedParts(around ? draft.select(around.start, around.end) : draft).filter(
    (part) => selectedIn(part).length > 0,
  );
  if (parts.length === 0)
    return draft.selected ? draft : insertSample(draft, `[${mark} `, ']', 'text');

  const isOn = parts.flatMap(selectedIn).every(({ marks }) => styleOf(marks)[name] === value);
  const change = { [name]: isOn ? styleOf('')[name] : value };
  return changeParts(draft, parts, (part) => restyle(part, change, around && draft.start));
}
