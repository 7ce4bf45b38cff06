import {
  forwardRef,
  useDeferredValue,
  useImperativeHandle,
  useRef,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { tabColours } from '../../core/languages/tab-colours.js';
import { useStyles } from '../../render/block/context.js';
import { Frame } from '../../render/block/frame.js';
import noteCss from '../../render/live-block/live-block.css.js';
import { BUILT_IN_COMMANDS, mergeCommands } from '../editor/commands.js';
import { EditorBody } from '../editor/editor-body.js';
import type { Commands, EditorHandle, EditorProps } from '../editor/types.js';
import liveCss from '../live-editor.css.js';
import { PLAYGROUND_LABELS } from './labels.js';
import { COMMON_GROUPS, Shell } from './shell.js';
import type { ToolbarGroups } from './types.js';

/**
 * The props of `<Playground>`: those of `<Editor>`, and a preview.
 *
 * @example
 * const Preview = ({ text }) => <p>{text.toUpperCase()}</p>;
 * <Playground aria-label="Shouts" value={text} onChange={setText} preview={Preview} />;
 */
export interface PlaygroundProps extends Omit<EditorProps, 'style'> {
  /** Shows the text, on the server too. Define it outside the component. */
  preview: ComponentType<{ text: string }>;
  /** Groups of names and drop-downs. By default: your commands that have a label, history and views. */
  toolbar?: ToolbarGroups;
  title?: string;
  /** A line below the panes. */
  status?: ReactNode;
  /** @default true */
  wrap?: boolean;
}

function defaultToolbar(commands: Commands = {}): ToolbarGroups {
  const labelled = Object.entries(commands)
    .filter(([name, command]) => command && (command.label ?? name in PLAYGROUND_LABELS))
    .map(([name]) => name)
    .filter((name) => !COMMON_GROUPS.flat().includes(name));
  return [labelled, ...COMMON_GROUPS];
}

/** An `<Editor>` with the toolbar, the views and the status line of `md live`, for any language. */
export const Playground = forwardRef<EditorHandle, PlaygroundProps>(function Playground(
  { preview, toolbar, title, status, className, wrap = true, ...props },
  ref,
): ReactElement {
  const { value, commands, lineNumbers = true } = props;
  useStyles(noteCss, liveCss);
  const language = props.language?.toLowerCase() ?? 'text';
  const shownText = useDeferredValue(value);
  const editor = useRef<EditorHandle>(null);
  useImperativeHandle(ref, () => editor.current!, []);

  return (
    <Frame
      block={{
        language,
        title,
        tab: language === 'text' ? undefined : tabColours(language),
        firstLine: lineNumbers ? 1 : null,
        classes: 'gatsby-code-live',
        className,
        code: value,
        paths: [],
      }}
      lineCount={value.split('\n').length}
      copy={value}
    >
      <Shell
        text={shownText}
        preview={preview}
        toolbar={toolbar ?? defaultToolbar(commands)}
        commands={mergeCommands(BUILT_IN_COMMANDS, commands)}
        onCommand={(name) => {
          editor.current?.focus();
          editor.current?.run(name);
        }}
        isLocked={props.readOnly || props.disabled}
        status={status}
      >
        <EditorBody {...props} language={language} wrap={wrap} handle={editor} />
      </Shell>
    </Frame>
  );
});
