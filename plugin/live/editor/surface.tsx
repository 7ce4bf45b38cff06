import {
  createContext,
  memo,
  useContext,
  useEffect,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { createPortal } from 'react-dom';
import { useLabels, useStyles } from '../../render/block/context.js';
import type { TextEditor } from './adapter/text-editor.js';
import type { Draft } from './draft.js';
import { FindBar } from './find-bar.js';
import { keepAdvances } from './keep-advances.js';
import { EDITOR_LABELS } from './labels.js';
import { keepLineClasses } from './line-classes.js';
import { matchesShortcut } from './commands.js';
import { SuggestionList } from './suggestion-list.js';
import css from './surface.css.js';
import { TextareaProps, type TextareaAttributes } from './textarea-props.js';
import type { Command, EditorActions, Indent, SuggestionSource } from './types.js';
import { useBrowserLayoutEffect, useTextEditor } from './use-text-editor.js';

/** Hears whether the editor inside it has anything to undo, and to redo. */
export const HistoryListener = createContext<
  ((canUndo: boolean, canRedo: boolean) => void) | undefined
>(undefined);

export interface SurfaceHandle {
  editor: TextEditor | undefined;
  /** Known from the first commit, one render before `editor` is. */
  textarea: HTMLTextAreaElement | null;
  /** Says whether the command acted. */
  run: (command: string | Command) => boolean;
  /** For a button, after which the reader goes on typing. */
  runFocused: (command: string) => void;
}

export interface SurfaceProps {
  handle?: Ref<SurfaceHandle>;
  value: string;
  onChange?: (value: string) => void;
  language: string;
  /** An id from `adapter/languages.ts`. */
  grammar: string;
  indent: Indent;
  wrap: boolean;
  /** Of the first line. @default 1 */
  firstNumber?: number;
  commands: ReadonlyMap<string, Command>;
  suggestions?: readonly SuggestionSource[];
  attributes: TextareaAttributes;
  /** A static block's highlights, and the text that they belong to. */
  marked?: { text: string; classes: Readonly<Record<number, string>> };
  /** Optional parts, which get the editor once it exists. */
  children?: (editor: TextEditor) => ReactNode;
}

/** The editor without a frame, shared by live blocks, the Markdown playground and `<Editor>`. */
export function Surface(props: SurfaceProps): ReactElement {
  const { value, language, grammar, indent, commands, suggestions = [], marked } = props;
  useStyles(css);
  const labels = useLabels(EDITOR_LABELS);
  const hintId = useId();
  const host = useRef<HTMLPreElement>(null);
  const suggestionKeys = useRef<(event: KeyboardEvent) => boolean>(undefined);
  const mayLeave = useRef(false);
  // A touch screen's keyboard has no Escape or Tab, so the advice waits for a real one's Tab.
  const [hasTabKey, setHasTabKey] = useState(true);
  useEffect(() => setHasTabKey(!window.matchMedia?.('(pointer: coarse)').matches), []);
  const [findRequest, setFindRequest] = useState<{ query: string }>();

  const editor = useTextEditor(host, value, grammar, props.onChange);
  const isLocked = Boolean(props.attributes.readOnly || props.attributes.disabled);
  const attributes = {
    ...props.attributes,
    'aria-describedby': `${props.attributes['aria-describedby'] ?? ''} ${hintId}`.trim(),
  };
  useBrowserLayoutEffect(
    () => editor?.configure(grammar, indent, isLocked),
    [editor, grammar, indent, isLocked],
  );
  useBrowserLayoutEffect(() => editor && keepAdvances(host.current!), [editor]);
  const onHistory = useContext(HistoryListener);
  useEffect(() => onHistory && editor?.watchHistory(onHistory), [editor, onHistory]);
  const [markedText = '', markedClasses] = [marked?.text, marked?.classes];
  useBrowserLayoutEffect(
    () => editor && keepLineClasses(editor, markedText, markedClasses ?? {}),
    [editor, markedText, markedClasses],
  );

  const run = (command: string | Command): boolean => {
    const found = typeof command === 'string' ? commands.get(command) : command;
    if (!editor || !found) return false;
    const before = editor.draft;
    const actions: EditorActions = {
      undo: () => editor.moveInHistory(-1),
      redo: () => editor.moveInHistory(1),
      find: () => setFindRequest({ query: before.selected.includes('\n') ? '' : before.selected }),
      toggleComment: () => editor.toggleComment(),
    };
    const after = found.run(before, actions);
    return after === before || (after !== undefined && editor.edit(after));
  };
  useImperativeHandle(props.handle, () => ({
    editor,
    textarea: host.current?.querySelector<HTMLTextAreaElement>('.pce-textarea') ?? null,
    run,
    runFocused(command) {
      editor?.textarea.focus();
      run(command);
    },
  }));

  useBrowserLayoutEffect(() =>
    editor?.onKey((event) => {
      if (event.key === 'Shift') return false;
      if (event.key === 'Tab') setHasTabKey(true);
      const isLeaving = event.key === 'Tab' && (mayLeave.current || isLocked);
      mayLeave.current = event.key === 'Escape';
      if (isLeaving) return false;
      if (suggestionKeys.current?.(event)) return true;
      return Array.from(commands.values()).some(
        (command) =>
          [command.shortcut ?? []].flat().some((keys) => matchesShortcut(event, keys)) &&
          run(command),
      );
    }),
  );

  // The editor's own text is behind until the effects have run.
  const lineCount = value.split(/\r\n?|\n/).length;
  const { rows = 0 } = props.attributes;
  const edit = (draft: Draft): void => void editor?.edit(draft);
  return (
    <div
      className="gatsby-code-editor gatsby-code-lines"
      data-wrap={props.wrap ? '' : undefined}
      style={rows ? ({ '--_rows': rows } as CSSProperties) : undefined}
      onBlur={() => (mayLeave.current = false)}
    >
      {editor && findRequest && (
        <FindBar
          editor={editor}
          request={findRequest}
          onEdit={edit}
          onClose={() => {
            setFindRequest(undefined);
            editor.textarea.focus();
          }}
        />
      )}
      <pre ref={host} className={`language-${language}`} translate="no">
        {/* What the server renders, so that a form works before any script does. */}
        {!editor && (
          <textarea {...attributes} defaultValue={value} rows={Math.max(lineCount, rows)} />
        )}
      </pre>
      {editor && <TextareaProps textarea={editor.textarea} attributes={attributes} />}
      <span id={hintId} className="gatsby-code-hint">
        {hasTabKey && labels.leaveEditor}
      </span>
      {editor && suggestions.length > 0 && !isLocked && (
        <SuggestionList
          editor={editor}
          sources={suggestions}
          label={labels.suggestions}
          keyHandler={suggestionKeys}
          onAccept={edit}
        />
      )}
      {editor &&
        !props.wrap &&
        createPortal(
          <LineNumbers first={props.firstNumber ?? 1} count={lineCount} />,
          editor.overlay,
        )}
      {editor && props.children?.(editor)}
    </div>
  );
}

/** A new line changes the last group alone, so the others are not laid out again. */
const GROUP_SIZE = 25;

/**
 * The numbers of lines that do not wrap, as one column. With a CSS counter on each line, Enter has
 * every line below it laid out again.
 */
const LineNumbers = memo(function LineNumbers({
  first,
  count,
}: {
  first: number;
  count: number;
}): ReactElement {
  const numbers = Array.from({ length: count }, (_, index) => first + index);
  const groups: ReactElement[] = [];
  for (let start = 0; start < count; start += GROUP_SIZE) {
    const group = numbers.slice(start, start + GROUP_SIZE);
    groups.push(<div key={start} data-numbers={group.join('\n')} />);
  }
  return (
    <div className="gatsby-code-editor-numbers" aria-hidden>
      {groups}
    </div>
  );
});
