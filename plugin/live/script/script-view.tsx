import { useMDXComponents } from '@mdx-js/react';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { useLabels } from '../../render/block/context.js';
import type { TextEditor } from '../editor/adapter/text-editor.js';
import { BUILT_IN_COMMANDS, mergeCommands } from '../editor/commands.js';
import { followLines } from '../editor/line-classes.js';
import type { SurfaceHandle } from '../editor/surface.js';
import type { SuggestionSource } from '../editor/types.js';
import { LiveEditor } from '../live-editor.js';
import extensions from '../site/live-extensions.js';
import siteScope from '../site/live-scope.js';
import type { LiveViewProps } from '../types.js';
import { ExampleOutput } from './example-output.js';
import { namesInScope, type Scope } from './run/scope.js';
import { loadCompilers } from './use-compiled.js';
import type { ShownFault } from './use-example.js';

const TYPING_PAUSE = 250;

const commands = mergeCommands(BUILT_IN_COMMANDS, extensions.commands);
/** The commands that get a button. The `labels` option may translate each by its name. */
const COMMAND_LABELS = Object.fromEntries(
  Array.from(commands).flatMap(([name, { label }]) => (label ? [[name, label]] : [])),
);

/** The list has room for only some of the hooks, so these come before the alphabet. */
const COMMON_HOOKS = 'useState useEffect useRef useMemo useCallback useContext useReducer'.split(
  ' ',
);

/** Offers the names in scope once two letters of one are typed, or the `<` of a component. */
function suggestNames(inScope: readonly string[]): SuggestionSource {
  const names = Array.from(new Set([...COMMON_HOOKS, ...[...inScope].sort()]));
  return ({ lineBefore, start }) => {
    const match = /(?:^|[^\w$.'"`-])([a-z_$][\w$]+)$|<([a-z])$/i.exec(lineBefore.slice(-80));
    const word = match?.[1] ?? match?.[2];
    // Letter case counts, so that ordinary words and HTML tags bring up no components.
    return word
      ? { from: start - word.length, options: names.filter((name) => name.startsWith(word)) }
      : undefined;
  };
}

export default function ScriptView(view: LiveViewProps): ReactElement {
  const { block, text, modules, WidgetLayer } = view;
  // A post makes a new one at each render.
  const [setup] = useState(view.setup);
  const [fault, setFault] = useState<ShownFault>();
  const handle = useRef<SurfaceHandle>(null);
  const labels = useLabels(COMMAND_LABELS);
  const components = useMDXComponents() as Scope;
  const [scope] = useState(() => ({ ...siteScope, ...setup.bindings?.() }));
  const suggestions = useMemo(
    () => [
      ...(extensions.suggestions ?? []),
      suggestNames([...Object.keys(namesInScope(components, scope)), 'React', 'render']),
    ],
    [components, scope],
  );
  // Only typing is worth waiting for. A widget's drag has the focus, and should be followed at once.
  const isTyping = document.activeElement === handle.current?.editor?.textarea;
  const code = useSettled(text, isTyping ? TYPING_PAUSE : 0);

  const buttons = Array.from(commands)
    .filter(([name]) => name in labels)
    .map(([name, { icon }]) => (
      <button
        key={name}
        type="button"
        className="gatsby-code-action"
        aria-label={labels[name]}
        title={labels[name]}
        onClick={() => handle.current?.runFocused(name)}
      >
        {icon ?? labels[name]}
      </button>
    ));

  return (
    <>
      <LiveEditor
        view={view}
        handle={handle}
        commands={commands}
        suggestions={suggestions}
        actions={buttons}
      >
        {(editor) => (
          <>
            <PreloadCompilers editor={editor} />
            {fault && <FaultMark editor={editor} fault={fault} />}
            {WidgetLayer && <WidgetLayer editor={editor} widgets={extensions.widgets} />}
          </>
        )}
      </LiveEditor>
      <ExampleOutput
        code={code}
        original={block.text ?? block.code}
        setup={setup}
        firstLine={block.firstLine ?? 1}
        modules={modules}
        scope={scope}
        onFault={setFault}
        onOutput={view.onOutput}
      />
    </>
  );
}

/** Fetches the compilers when the text or a widget gets the focus, so that the first edit runs soon. */
function PreloadCompilers({ editor: { overlay } }: { editor: TextEditor }): null {
  useEffect(() => {
    // A failure is reported if an edit comes to need them.
    const preload = (): void => void loadCompilers().catch(() => undefined);
    overlay.addEventListener('focusin', preload);
    return () => overlay.removeEventListener('focusin', preload);
  }, [overlay]);
  return null;
}

/** Marks the line of an error, and follows that line through the edits until the next run. */
function FaultMark({ editor, fault }: { editor: TextEditor; fault: ShownFault }): null {
  useLayoutEffect(() => {
    if (!fault.line) return;
    let marked: HTMLElement | undefined;
    const mark = (line: HTMLElement | undefined): void => {
      if (line === marked) return;
      marked?.removeAttribute('data-fault');
      (marked = line)?.setAttribute('data-fault', '');
    };
    const stop = followLines(editor, fault.text, { [fault.line - 1]: true }, (lines) =>
      mark(editor.lines.find((_, index) => index in lines)),
    );
    return () => {
      stop();
      mark(undefined);
    };
  }, [editor, fault]);
  return null;
}

/** Follows `value` once it has stayed the same, and the reader has typed nothing, for a while. */
function useSettled<Value>(value: Value, milliseconds: number): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    if (value === settled) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => setSettled(value), milliseconds);
    };
    wait();
    // Typing over closing brackets changes no text, and a run in that gap would hold up the next key.
    addEventListener('beforeinput', wait, true);
    return () => {
      clearTimeout(timer);
      removeEventListener('beforeinput', wait, true);
    };
  }, [value, settled, milliseconds]);
  return settled;
}
