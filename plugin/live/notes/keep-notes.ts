import type { TextEditor } from '../editor/adapter/text-editor.js';
import { followLines, type ByLine } from '../editor/line-classes.js';
import type { LineNotes } from './line-notes.js';

/** Gives the elements that it has added. */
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
export function keepNotes(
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
