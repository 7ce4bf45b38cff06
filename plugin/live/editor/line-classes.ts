import type { TextEditor } from './adapter/text-editor.js';
import { changedPart } from './changed-part.js';

const countBreaks = (text: string): number => text.split('\n').length - 1;

type Classes = Readonly<Record<number, string>>;

/** Moves the classes of lines along with an edit. Those of deleted lines go. */
export function followEdit(classes: Classes, before: string, after: string): Classes {
  const [start, end, text] = changedPart(before, after);
  const first = countBreaks(before.slice(0, start));
  const removed = countBreaks(before.slice(start, end));
  const added = countBreaks(text);
  // An edit from one line start to another leaves the line after it whole, and moves it.
  const isWholeLines = (offset: number, whole: string): boolean =>
    offset === 0 || whole[offset - 1] === '\n';
  const movesLast = isWholeLines(end, before) && isWholeLines(start + text.length, after);
  const firstMoved = first + removed + (movesLast ? 0 : 1);

  const moved: Record<number, string> = {};
  for (const [key, names] of Object.entries(classes)) {
    const line = Number(key);
    if (line >= firstMoved) moved[line + added - removed] = names;
    else if (line < first + added + (movesLast ? 0 : 1)) moved[line] = names;
  }
  return moved;
}

/** Gives the editor's lines the classes of a static block's, which are those of `original`. */
export function keepLineClasses(
  editor: TextEditor,
  original: string,
  originalClasses: Classes,
): () => void {
  let text = original;
  let classes = originalClasses;
  const paint = (): void => {
    classes = editor.text === original ? originalClasses : followEdit(classes, text, editor.text);
    text = editor.text;
    editor.lines.forEach((line, index) => {
      const className = classes[index] ? `token-line ${classes[index]}` : 'token-line';
      if (line.className !== className) line.className = className;
    });
  };
  paint();
  return editor.on('text', paint);
}
