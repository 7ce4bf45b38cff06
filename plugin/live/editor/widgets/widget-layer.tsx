import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useStyles } from '../../../render/block/context.js';
import type { TextEditor } from '../adapter/text-editor.js';
import type { Draft } from '../draft.js';
import type { Widget } from '../types.js';
import css from './widgets.css.js';

export function WidgetLayer({
  editor,
  widgets,
}: {
  editor: TextEditor;
  widgets: readonly Widget[];
}): ReactElement {
  useStyles(css);
  const [placements, setPlacements] = useState<Placement[]>([]);
  /** A change that is shown but not committed, and what it started from. */
  const pending = useRef<{ before: Draft; placement: Placement; shown: string }>(undefined);

  useEffect(() => {
    const place = (): void => setPlacements(placeWidgets(editor, widgets));
    // A `ResizeObserver` also reports at once, which places the widgets at first.
    const observer = new ResizeObserver(place);
    observer.observe(editor.overlay);
    const stopListening = editor.on('text', place);
    return () => {
      observer.disconnect();
      stopListening();
    };
  }, [editor, widgets]);

  const preview = (placement: Placement, text: string): Draft => {
    const goesOn =
      pending.current?.placement.key === placement.key && pending.current.shown === editor.text;
    const change = goesOn ? pending.current! : { before: editor.draft, placement };
    const { start, text: original } = change.placement;
    const draft = change.before.replace(text, start, start + original.length);
    pending.current = { ...change, shown: draft.text };
    editor.show(draft);
    return change.before;
  };
  const commit = (placement: Placement, text: string): void => {
    const before = preview(placement, text);
    const after = editor.draft;
    pending.current = undefined;
    editor.show(before);
    editor.edit(after);
  };
  const edit = ({ start, text }: Placement): void => {
    editor.textarea.focus();
    editor.apply(editor.draft.select(start + text.length));
  };

  // So that undo works while a widget has the focus.
  const forwardShortcut = (event: KeyboardEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    if (!editor.textarea.dispatchEvent(new window.KeyboardEvent('keydown', event.nativeEvent)))
      event.preventDefault();
  };

  return createPortal(
    <div className="gatsby-code-widgets" onKeyDown={forwardShortcut}>
      {placements.map((placement) => (
        <div key={placement.key} style={placement.box}>
          <placement.widget.component
            text={placement.text}
            preview={(text) => void preview(placement, text)}
            commit={(text) => commit(placement, text)}
            edit={() => edit(placement)}
          />
        </div>
      ))}
    </div>,
    editor.overlay,
  );
}

/** Each widget costs a measurement at every key press. */
const MAX_WIDGETS = 200;

interface Placement {
  key: string;
  widget: Widget;
  start: number;
  text: string;
  box: { left: number; top: number; width: number; height: number };
}

/** Finds where each widget's matches are drawn. Of two that overlap, the earlier widget's counts. */
function placeWidgets(editor: TextEditor, widgets: readonly Widget[]): Placement[] {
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
          if (!text || overlaps || placements.length + inLine.length >= MAX_WIDGETS) return;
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
