import type { TextEditor } from './adapter/text-editor.js';
import type { LineStats } from './types.js';

/** Rows are measured from the layout, so they are right for any font and any script. */
function lineStats(editor: TextEditor): LineStats {
  const { text, start, end } = editor.draft;
  const lines = text.split('\n');
  const before = text
    .slice(0, editor.textarea.selectionDirection === 'backward' ? start : end)
    .split('\n');
  const elements = editor.lines;
  // A line height of `normal` has no figure, and is the height of the caret.
  const rowHeight =
    parseFloat(getComputedStyle(elements[0]!).lineHeight) || editor.caretBox().height;
  const rows = elements.map((element) =>
    Math.max(1, Math.round(element.offsetHeight / rowHeight) || 1),
  );
  return {
    lines: lines.length,
    blankLines: lines.filter((line) => !line.trim()).length,
    wrappedLines: rows.filter((count) => count > 1).length,
    visualRows: rows.reduce((sum, count) => sum + count, 0),
    line: before.length,
    column: Array.from(before.at(-1)!).length + 1,
  };
}

/** Reports the statistics whenever one of them changes. Gives the function that stops it. */
export function watchLineStats(editor: TextEditor, report: (stats: LineStats) => void): () => void {
  let last = '';
  const measure = (): void => {
    const stats = lineStats(editor);
    if (last !== (last = JSON.stringify(stats))) report(stats);
  };
  const observer = new ResizeObserver(measure);
  observer.observe(editor.overlay);
  const stopListening = editor.on('selection', measure);
  return () => {
    observer.disconnect();
    stopListening();
  };
}
