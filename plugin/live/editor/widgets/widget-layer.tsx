import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { useStyles } from '../../../render/block/use-styles.js';
import type { TextEditor } from '../adapter/text-editor.js';
import type { Draft } from '../draft.js';
import type { Widget } from '../types.js';
import { placeWidgets, type Placement } from './place-widgets.js';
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
    // It also reports once at the start.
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
