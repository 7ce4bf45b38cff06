import type { TextEditor } from '../adapter/text-editor.js';
import type { Widget } from '../types.js';

/** Each costs a measurement at every key press. */
const MOST_WIDGETS = 200;

export interface Placement {
  key: string;
  widget: Widget;
  start: number;
  text: string;
  box: { left: number; top: number; width: number; height: number };
}

/** Finds where each widget's matches are drawn. Of two that overlap, the earlier widget's counts. */
export function placeWidgets(editor: TextEditor, widgets: readonly Widget[]): Placement[] {
  const origin = editor.overlay.getBoundingClientRect();
  const patterns = widgets.map(
    ({ pattern }) => new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`),
  );
  const elements = editor.lines;
  const placements: Placement[] = [];
  let lineStart = 0;

  editor.text.split('\n').forEach((line, lineIndex) => {
    const inLine: Placement[] = [];
    widgets.forEach((widget, widgetIndex) => {
      Array.from(line.matchAll(patterns[widgetIndex]!)).forEach(
        ({ 0: text, index }, matchIndex) => {
          const start = lineStart + index;
          const overlaps = inLine.some(
            (other) => start < other.start + other.text.length && other.start < start + text.length,
          );
          if (!text || overlaps || placements.length + inLine.length >= MOST_WIDGETS) return;
          const range = editor.rangeIn(elements[lineIndex]!, index, index + text.length);
          const isIn = (type: string): boolean =>
            Boolean(range.startContainer.parentElement?.closest(`.token.${CSS.escape(type)}`));
          const drawn = range.getClientRects()[0] && range.getBoundingClientRect();
          if (!drawn || !(widget.types?.some(isIn) ?? !isIn('comment'))) return;
          const box = {
            left: drawn.left - origin.left,
            top: drawn.top - origin.top,
            width: drawn.width,
            height: drawn.height,
          };
          // Not by offset, which a drag changes while its widget must stay mounted.
          inLine.push({
            key: `${lineIndex} ${widgetIndex} ${matchIndex}`,
            widget,
            start,
            text,
            box,
          });
        },
      );
    });
    placements.push(...inLine.sort((a, b) => a.start - b.start));
    lineStart += line.length + 1;
  });
  return placements;
}
