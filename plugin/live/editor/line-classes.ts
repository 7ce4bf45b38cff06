import type { TextEditor } from './adapter/text-editor.js';

/** Values by the index of their line. */
export type ByLine<Value> = Readonly<Record<number, Value>>;

/** How many earlier texts keep their lines' values: as many as there are undo steps. */
const MAX_REMEMBERED = 1000;

/** Moves the values of lines along with an edit. Those of deleted lines go. */
export function followEdit<Value>(
  values: ByLine<Value>,
  before: string,
  after: string,
): ByLine<Value> {
  const [old, now] = [before.split('\n'), after.split('\n')];
  const growth = now.length - old.length;
  if (!growth) return values;
  const shorter = Math.min(old.length, now.length);
  let head = 0;
  while (head < shorter && old[head] === now[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;

  const moved: Record<number, Value> = {};
  const isFree = (line: number): boolean =>
    line >= head && line < now.length - tail && !(line in moved);
  /** Finds a line inside the changed range by its text, as Replace all leaves many there untouched. */
  const nearestTwin = (line: number): number | undefined => {
    for (let distance = 0; distance < old.length + now.length; distance++)
      for (const twin of [line + distance, line - distance])
        if (now[twin] === old[line] && isFree(twin)) return twin;
    return undefined;
  };

  const edited: number[] = [];
  for (const line of Object.keys(values).map(Number)) {
    const isInTail = line >= old.length - tail;
    const place = line < head ? line : isInTail ? line + growth : nearestTwin(line);
    if (place === undefined) edited.push(line);
    else moved[place] = values[line]!;
  }
  for (const line of edited) if (isFree(line)) moved[line] = values[line]!;
  return moved;
}

/**
 * Reports where the values of `original`'s lines are, now and after each change. A text that comes
 * back, by undo or Reset, has what it had before. Gives the function that stops it.
 */
export function followLines<Value>(
  editor: TextEditor,
  original: string,
  originalValues: ByLine<Value>,
  report: (values: ByLine<Value>) => void,
): () => void {
  const remembered = new Map<string, ByLine<Value>>();
  const hasValues = Object.keys(originalValues).length > 0;
  let text = original;
  let values = originalValues;
  const follow = (): void => {
    if (editor.text === original) values = originalValues;
    else if (hasValues) {
      values = remembered.get(editor.text) ?? followEdit(values, text, editor.text);
      remembered.set(editor.text, values);
      if (remembered.size > MAX_REMEMBERED) remembered.delete(remembered.keys().next().value!);
    }
    text = editor.text;
    report(values);
  };
  follow();
  return editor.on('text', follow);
}

/** Gives the editor's lines the classes of a static block's, which are those of `original`. */
export const keepLineClasses = (
  editor: TextEditor,
  original: string,
  originalClasses: ByLine<string>,
): (() => void) =>
  followLines(editor, original, originalClasses, (classes) =>
    editor.lines.forEach((line, index) => {
      const className = classes[index] ? `token-line ${classes[index]}` : 'token-line';
      if (line.className !== className) line.className = className;
    }),
  );
