import {
  useContext,
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
} from 'react';
import { BlockContext } from '../../render/block/context.js';
import { fill, type LabelTable } from '../../core/labels/labels.js';
import { useLabels } from '../../render/block/use-labels.js';
import { useStyles } from '../../render/block/use-styles.js';
import type { TextEditor } from '../editor/adapter/text-editor.js';
import { BUILT_IN_COMMANDS, mergeCommands } from '../editor/built-in-commands.js';
import type { SurfaceHandle } from '../editor/surface.js';
import { LiveEditor } from '../live-editor.js';
import type { LiveViewProps } from '../types.js';
import extensions from '../site/live-markdown.js';
import { blockKind, countWords, type BlockKind } from './blocks.js';
import { markdownCommands } from './commands.js';
import { iconOf } from './icons.js';
import { PLAYGROUND_LABELS } from '../../core/labels/playground-labels.js';
import css from './markdown.css.js';
import { Preview } from './preview.js';
import { Toolbar, type Tool } from './toolbar.js';
import type { MarkdownExtensions } from './types.js';
import { pasteLink, typeCharacter } from './typing.js';
import { useFullScreen } from './use-full-screen.js';

const VIEWS = ['editView', 'splitView', 'previewView'];

const DEFAULT_TOOLBAR: NonNullable<MarkdownExtensions['toolbar']> = [
  [
    { menu: 'headings', items: [1, 2, 3, 4, 5, 6].map((level) => `heading${level}`) },
    'bold',
    'italic',
    'strikethrough',
  ],
  ['link', 'quote', 'inlineCode'],
  ['bulletList', 'numberedList', 'taskList'],
  [{ menu: 'insert', items: ['image', 'codeBlock', 'table', 'rule', 'comment'] }],
  ['undo', 'redo'],
  [...VIEWS, 'fullScreen'],
];

export default function MarkdownView(view: LiveViewProps): ReactElement {
  useStyles(css);
  const labels = useLabels(PLAYGROUND_LABELS);
  const translations = useContext(BlockContext).labels;
  const handle = useRef<SurfaceHandle>(null);
  const [layout, setLayout] = useState('splitView');
  const [isFullScreen, toggleFullScreen] = useFullScreen(view.actionSlot);
  const [kind, setKind] = useState<BlockKind>('paragraph');
  const shownText = useDeferredValue(view.text);
  const words = useMemo(() => countWords(shownText), [shownText]);

  const commands = mergeCommands(
    BUILT_IN_COMMANDS,
    markdownCommands(labels.placeholder),
    extensions.commands,
  );

  const toolOf = (name: string): Tool => {
    const command = commands.get(name);
    const tool = {
      // A site's own commands and menus have names that no table of ours knows.
      label: translations[name] ?? command?.label ?? (labels as LabelTable)[name] ?? name,
      icon: command?.icon ?? iconOf(name),
    };
    if (name === 'fullScreen') return { ...tool, isPressed: isFullScreen, run: toggleFullScreen };
    if (VIEWS.includes(name))
      return { ...tool, isPressed: layout === name, run: () => setLayout(name) };
    return { ...tool, run: command && (() => handle.current?.runFocused(name)) };
  };

  return (
    <>
      <Toolbar
        label={labels.toolbar}
        groups={extensions.toolbar ?? DEFAULT_TOOLBAR}
        toolOf={toolOf}
      />
      <div className="gatsby-code-panes" data-view={layout}>
        <LiveEditor
          view={view}
          handle={handle}
          commands={commands}
          suggestions={extensions.suggestions}
          wrapsAtFirst
        >
          {(editor) => (
            <>
              <MarkdownTyping editor={editor} onKind={setKind} />
              {view.WidgetLayer && <view.WidgetLayer editor={editor} />}
            </>
          )}
        </LiveEditor>
        <div className="gatsby-code-preview" tabIndex={isFullScreen ? 0 : undefined}>
          <Preview text={shownText} taskLabel={labels.task} />
        </div>
      </div>
      <div className="gatsby-code-note">
        {fill(labels.markdownStatus, {
          words,
          lines: shownText.split('\n').length,
          kind: labels[kind],
        })}
      </div>
    </>
  );
}

/** What a shortcut cannot catch: characters from any keyboard, pastes, and moves of the caret. */
function MarkdownTyping({
  editor,
  onKind,
}: {
  editor: TextEditor;
  onKind: (kind: BlockKind) => void;
}): null {
  useEffect(() => {
    const takeOver = (event: Event, draft: ReturnType<typeof pasteLink>): void => {
      if (!draft) return;
      event.preventDefault();
      event.stopPropagation();
      editor.edit(draft);
    };
    const reportKind = (): void => onKind(blockKind(editor.draft));
    reportKind();
    const subscriptions = [
      editor.on('selection', reportKind),
      editor.intercept<InputEvent>('beforeinput', (event) => {
        if (event.inputType === 'insertText')
          takeOver(event, typeCharacter(editor.draft, event.data ?? ''));
      }),
      editor.intercept<ClipboardEvent>('paste', (event) =>
        takeOver(event, pasteLink(editor.draft, event.clipboardData?.getData('text/plain') ?? '')),
      ),
    ];
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  }, [editor, onKind]);
  return null;
}
