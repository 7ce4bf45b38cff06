import { useEffect, useImperativeHandle, useRef, type ReactElement, type Ref } from 'react';
import { ErrorBoundary } from '../../render/guard/error-boundary.js';
import type { TextEditor } from './adapter/text-editor.js';
import { BUILT_IN_COMMANDS, mergeCommands } from './built-in-commands.js';
import type { EditorHandle, EditorProps } from './editor-props.js';
import { watchLineStats } from './line-stats.js';
import { PlainEditor } from './plain-editor.js';
import { Surface, type SurfaceHandle } from './surface.js';
import { pickTextareaAttributes } from './textarea-attributes.js';
import type { LineStats } from './types.js';
import { useGrammar } from './use-grammar.js';
import { WidgetLayer } from './widgets/widget-layer.js';

/** What `<Editor>` and `<Playground>` each put into their frame. */
export function EditorBody({
  handle,
  ...props
}: EditorProps & { language: string; handle: Ref<EditorHandle> }): ReactElement {
  const surface = useRef<SurfaceHandle>(null);
  const plain = useRef<HTMLTextAreaElement>(null);
  useImperativeHandle(
    handle,
    () => ({
      run: (command) => surface.current?.run(command) ?? false,
      focus: () => (plain.current ?? surface.current?.editor?.textarea)?.focus(),
    }),
    [],
  );

  return (
    <ErrorBoundary
      resetKey={null}
      fallback={
        <PlainEditor
          textarea={plain}
          value={props.value}
          onChange={props.onChange}
          attributes={pickTextareaAttributes(props)}
        />
      }
      onError={() => undefined}
    >
      <FullEditor {...props} surface={surface} />
    </ErrorBoundary>
  );
}

function FullEditor(
  props: EditorProps & { language: string; surface: Ref<SurfaceHandle> },
): ReactElement {
  const { value, language, surface, widgets, onStats } = props;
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
