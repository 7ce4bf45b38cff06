import { useEffect, useLayoutEffect, useReducer, useRef, useState, type RefObject } from 'react';
import { TextEditor } from './adapter/text-editor.js';

/** React 18 warns of a layout effect on the server. */
export const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Mounts an editor in `host`, and keeps its text equal to `value`, as a controlled textarea does. */
export function useTextEditor(
  host: RefObject<HTMLElement | null>,
  value: string,
  grammar: string,
  onChange: ((value: string) => void) | undefined,
): TextEditor | undefined {
  const [editor, setEditor] = useState<TextEditor>();
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const text = value.replace(/\r\n?/g, '\n');
  const latest = useRef({ text, grammar, onChange, hasOwnEdit: false, isSyncing: false }).current;

  useBrowserLayoutEffect(() => {
    Object.assign(latest, { text, grammar, onChange });
    const { hasOwnEdit } = latest;
    latest.hasOwnEdit = false;
    if (!editor || editor.text === text) return;
    latest.isSyncing = true;
    // When the parent refuses or adjusts what was typed, that belongs to the same undo step.
    if (hasOwnEdit) editor.show(editor.draftWith(text));
    else editor.apply(editor.draftWith(text));
    latest.isSyncing = false;
  });

  useBrowserLayoutEffect(() => {
    const created = new TextEditor(host.current!, latest.text, latest.grammar);
    let reported = created.text;
    created.on('text', () => {
      const isNew = created.text !== reported;
      reported = created.text;
      if (latest.isSyncing || !isNew) return;
      latest.hasOwnEdit = true;
      latest.onChange?.(created.text);
      rerender();
    });
    setEditor(created);
    return () => created.remove();
  }, [host, latest]);

  return editor;
}
