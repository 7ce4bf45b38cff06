import { useLayoutEffect } from 'react';
import { decodeRuns } from '../core/view/runs.js';
import { isMarked, MARK } from '../core/view/tree.js';
import { labelAttributes } from '../features/range-labels/index.js';
import type { BlockProps } from '../render/block/types.js';
import type { TextEditor } from './editor/adapter/text-editor.js';
import { followLines, type ByLine } from './editor/line-classes.js';

/** Shows a static block's word marks and range labels in its editor. */
export function CarriedNotes({ editor, block }: { editor: TextEditor; block: BlockProps }): null {
  const { text = block.code, runs, paths, rangeLabels, lineClasses } = block;
  useLayoutEffect(() => {
    const notes = notesOf(text, { runs, paths, rangeLabels, lineClasses });
    return Object.keys(notes).length ? keepNotes(editor, text, notes) : undefined;
  }, [editor, text, runs, paths, rangeLabels, lineClasses]);
  return null;
}

interface WordMark {
  start: number;
  end: number;
  role: string;
}

/** An author's word marks and range label on one line. They hold only while it reads `text`. */
interface LineNotes {
  text: string;
  marks: WordMark[];
  /** The attributes of its element. */
  label?: Record<string, string>;
}

type NotedBlock = Pick<BlockProps, 'runs' | 'paths' | 'rangeLabels' | 'lineClasses'>;

function notesOf(text: string, block: NotedBlock): ByLine<LineNotes> {
  const lines = text.split('\n');
  const notes: Record<number, LineNotes> = {};
  const notesAt = (line: number): LineNotes => (notes[line] ??= { text: lines[line]!, marks: [] });

  let [line, column] = [0, 0];
  for (const run of decodeRuns(text, block.runs ?? '', block.paths)) {
    run.text.split('\n').forEach((piece, index) => {
      if (index) [line, column] = [line + 1, 0];
      const start = column;
      column += piece.length;
      if (!piece || !isMarked(run)) return;
      const role = run.path[0]!.slice(MARK.length);
      const { marks } = notesAt(line);
      const last = marks.at(-1);
      if (last?.end === start && last.role === role) last.end = column;
      else marks.push({ start, end: column, role });
    });
  }

  for (const [key, label] of Object.entries(block.rangeLabels ?? {})) {
    // Not as text, which the editor would count as code.
    notesAt(Number(key)).label = {
      ...labelAttributes(block.lineClasses?.[Number(key)]),
      'data-label': label,
    };
  }
  return notes;
}

/** Puts a line's marks and label into its element. Gives the elements that it has added. */
function draw(editor: TextEditor, line: HTMLElement, notes: LineNotes): Element[] {
  const added = notes.marks.map(({ start, end, role }) => {
    const mark = document.createElement('mark');
    if (role) mark.setAttribute('role', role);
    const range = editor.rangeIn(line, start, end);
    // This splits the tokens at its ends, so that one mark can cross several.
    mark.append(range.extractContents());
    range.insertNode(mark);
    return mark;
  });
  if (notes.label) {
    const label = document.createElement('span');
    for (const [name, value] of Object.entries(notes.label)) label.setAttribute(name, value);
    // Every line ends in a line break of its own.
    editor.rangeIn(line, notes.text.length, notes.text.length + 1).insertNode(label);
    added.push(label);
  }
  return added;
}

const erase = (added: readonly Element[]): void =>
  added.forEach((element) => element.replaceWith(...element.childNodes));

/** Shows the notes of `original` on the lines that still read as they did. Gives the function that stops it. */
function keepNotes(
  editor: TextEditor,
  original: string,
  originalNotes: ByLine<LineNotes>,
): () => void {
  const drawn = new Map<LineNotes, Element[]>();
  const stop = followLines(editor, original, originalNotes, (notesByLine) => {
    const [elements, texts] = [editor.lines, editor.text.split('\n')];
    const wanted = new Map<LineNotes, HTMLElement>();
    for (const [key, notes] of Object.entries(notesByLine))
      if (texts[Number(key)] === notes.text) wanted.set(notes, elements[Number(key)]!);

    // The editor also writes a line anew when only its colours change.
    for (const [notes, added] of drawn) {
      if (wanted.get(notes)?.contains(added[0]!)) continue;
      erase(added);
      drawn.delete(notes);
    }
    for (const [notes, line] of wanted)
      if (!drawn.has(notes)) drawn.set(notes, draw(editor, line, notes));
  });
  return () => {
    stop();
    drawn.forEach(erase);
  };
}
