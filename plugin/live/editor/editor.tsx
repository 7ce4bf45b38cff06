import {
  forwardRef,
  useEffect,
  useImperativeHandle,
  useRef,
  type CSSProperties,
  type DOMAttributes,
  type ReactElement,
  type Ref,
} from 'react';
import type { Grammar } from '../../core/languages/derived-grammars.js';
import { ErrorBoundary } from '../../render/guard/error-boundary.js';
import type { TextEditor } from './adapter/text-editor.js';
import { BUILT_IN_COMMANDS, mergeCommands } from './built-in-commands.js';
import { watchLineStats } from './line-stats.js';
import { PlainEditor } from './plain-editor.js';
import { Surface, type SurfaceHandle } from './surface.js';
import { pickTextareaAttributes, type TextareaAttributes } from './textarea-attributes.js';
import type { Command, EditorExtensions, Indent, LineStats } from './types.js';
import { useGrammar } from './use-grammar.js';
import { WidgetLayer } from './widgets/widget-layer.js';

export interface EditorProps
  extends
    EditorExtensions,
    TextareaAttributes,
    Pick<DOMAttributes<HTMLElement>, 'onFocus' | 'onBlur'> {
  value: string;
  onChange?: (value: string) => void;
  /** Any name that a fence accepts. @default 'text' */
  language?: string;
  /** A Prism grammar, which takes the place of the language's. Define it outside the component. */
  grammar?: Grammar;
  /** @default true */
  lineNumbers?: boolean;
  /** @default false */
  wrap?: boolean;
  /** @default 2 */
  indent?: Indent;
  onStats?: (stats: LineStats) => void;
  className?: string;
}

export interface EditorHandle {
  /** Runs a command, or the one of that name. Says whether it acted. */
  run: (command: string | Command) => boolean;
  focus: () => void;
}

/** A textarea with highlighting, in the look of the site's blocks. */
export const Editor = forwardRef<EditorHandle, EditorProps>(
  function Editor(props, ref): ReactElement {
    const { value, lineNumbers = true } = props;
    const language = props.language?.toLowerCase() ?? 'text';
    const surface = useRef<SurfaceHandle>(null);
    const plain = useRef<HTMLTextAreaElement>(null);
    useImperativeHandle(
      ref,
      () => ({
        run: (command) => surface.current?.run(command) ?? false,
        focus: () => (plain.current ?? surface.current?.editor?.textarea)?.focus(),
      }),
      [],
    );

    return (
      <div
        className={`gatsby-highlight gatsby-code-block ${props.className ?? ''}`.trim()}
        data-language={language}
        data-first-line={lineNumbers ? 1 : undefined}
        style={
          { '--_number-digits': Math.max(2, `${value.split('\n').length}`.length) } as CSSProperties
        }
        onFocus={props.onFocus}
        onBlur={props.onBlur}
      >
        <ErrorBoundary
          resetKey={null}
          fallback={
            <PlainEditor
              textarea={plain}
              value={value}
              onChange={props.onChange}
              attributes={pickTextareaAttributes(props)}
            />
          }
          onError={() => undefined}
        >
          <FullEditor {...props} language={language} surface={surface} />
        </ErrorBoundary>
      </div>
    );
  },
);

function FullEditor(
  props: EditorProps & { language: string; surface: Ref<SurfaceHandle> },
): ReactElement {
  const { value, language, surface, widgets, onStats } = props;
  const grammar = useGrammar(language, props.grammar);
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
      attributes={pickTextareaAttributes(props)}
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
