import { useEffect, useImperativeHandle, useRef, type ReactElement, type Ref } from 'react';
import { useLabels, useStyles } from '../../render/block/context.js';
import { ErrorBoundary } from '../../render/guard/error-boundary.js';
import noteCss from '../../render/live-block/live-block.css.js';
import type { TextEditor } from './adapter/text-editor.js';
import { BUILT_IN_COMMANDS, mergeCommands } from './commands.js';
import { EDITOR_LABELS } from './labels.js';
import css from './surface.css.js';
import { Surface, type SurfaceHandle } from './surface.js';
import type { TextareaAttributes } from './textarea-props.js';
import type { EditorHandle, EditorProps, LineStats } from './types.js';
import { useGrammar } from './use-grammar.js';
import { WidgetLayer } from './widgets/widget-layer.js';

type BodyProps = Omit<EditorProps, 'className' | 'style'> & { language: string };

/** Every other prop is the textarea's. */
const OWN_PROPS: readonly string[] = [
  'commands',
  'grammar',
  'indent',
  'language',
  'lineNumbers',
  'onChange',
  'onStats',
  'suggestions',
  'tokenize',
  'value',
  'widgets',
  'wrap',
] satisfies (keyof BodyProps)[];

const attributesIn = (props: BodyProps): TextareaAttributes =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !OWN_PROPS.includes(name)));

/** What `<Editor>` and `<Playground>` each put into their frame. */
export function EditorBody({
  handle,
  ...props
}: BodyProps & { handle: Ref<EditorHandle> }): ReactElement {
  const surface = useRef<SurfaceHandle>(null);
  const plain = useRef<HTMLTextAreaElement>(null);
  useImperativeHandle(handle, () => {
    const textarea = (): HTMLTextAreaElement | null =>
      plain.current ?? surface.current?.textarea ?? null;
    return {
      run: (command) => surface.current?.run(command) ?? false,
      focus: () => textarea()?.focus(),
      get textarea() {
        return textarea();
      },
    };
  }, []);

  return (
    <ErrorBoundary
      resetKey={null}
      fallback={
        <PlainEditor
          textarea={plain}
          value={props.value}
          onChange={props.onChange}
          attributes={attributesIn(props)}
        />
      }
      onError={() => undefined}
    >
      <FullEditor {...props} surface={surface} />
    </ErrorBoundary>
  );
}

function FullEditor({
  surface,
  ...props
}: BodyProps & { surface: Ref<SurfaceHandle> }): ReactElement {
  const { value, language, widgets, onStats } = props;
  const grammar = useGrammar(language, props.grammar, props.tokenize);
  return (
    <Surface
      handle={surface}
      value={value}
      onChange={props.onChange}
      language={language}
      grammar={grammar}
      indent={props.indent ?? 2}
      wrap={props.wrap ?? false}
      commands={mergeCommands(BUILT_IN_COMMANDS, props.commands)}
      suggestions={props.suggestions}
      attributes={attributesIn(props)}
    >
      {(editor) => (
        <>
          {widgets && !props.readOnly && !props.disabled && (
            <WidgetLayer editor={editor} widgets={widgets} />
          )}
          {onStats && <StatsReporter editor={editor} onStats={onStats} />}
        </>
      )}
    </Surface>
  );
}

function StatsReporter({
  editor,
  onStats,
}: {
  editor: TextEditor;
  onStats: (stats: LineStats) => void;
}): null {
  const latest = useRef(onStats);
  useEffect(() => void (latest.current = onStats));
  useEffect(() => watchLineStats(editor, (stats) => latest.current(stats)), [editor]);
  return null;
}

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
function watchLineStats(editor: TextEditor, report: (stats: LineStats) => void): () => void {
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

interface PlainEditorProps {
  textarea: Ref<HTMLTextAreaElement>;
  value: string;
  onChange: ((value: string) => void) | undefined;
  attributes: TextareaAttributes;
}

/** What is left of `<Editor>` after a fault: its text can still be edited, and its form sent. */
function PlainEditor({ textarea, value, onChange, attributes }: PlainEditorProps): ReactElement {
  useStyles(css, noteCss);
  const labels = useLabels(EDITOR_LABELS);
  return (
    <>
      <div className="gatsby-code-editor gatsby-code-lines">
        <pre className="language-text" translate="no">
          <textarea
            {...attributes}
            ref={textarea}
            value={value}
            rows={Math.max(value.split('\n').length, attributes.rows ?? 1)}
            spellCheck={false}
            onChange={({ target }) => onChange?.(target.value)}
          />
        </pre>
      </div>
      <div className="gatsby-code-note" role="status">
        {labels.editorFailed}
      </div>
    </>
  );
}
