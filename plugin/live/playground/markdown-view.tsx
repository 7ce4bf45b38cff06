import { useDeferredValue, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { fill } from '../../core/labels.js';
import { useLabels } from '../../render/block/context.js';
import type { TextEditor } from '../editor/adapter/text-editor.js';
import { BUILT_IN_COMMANDS, mergeCommands } from '../editor/commands.js';
import type { SurfaceHandle } from '../editor/surface.js';
import { LiveEditor } from '../live-editor.js';
import extensions from '../site/live-markdown.js';
import type { LiveViewProps } from '../types.js';
import { blockKind, countWords, type BlockKind } from './blocks.js';
import { markdownCommands, pasteLink, typeCharacter } from './commands.js';
import { PLAYGROUND_LABELS } from './labels.js';
import { MarkdownPreview } from './preview.js';
import { COMMON_GROUPS, Shell } from './shell.js';
import type { ToolbarGroups } from './types.js';

const DEFAULT_TOOLBAR: ToolbarGroups = [
  [
    { menu: 'headings', items: [1, 2, 3, 4, 5, 6].map((level) => `heading${level}`) },
    'bold',
    'italic',
    'strikethrough',
  ],
  ['link', 'quote', 'inlineCode'],
  ['bulletList', 'numberedList', 'taskList'],
  [{ menu: 'insert', items: ['image', 'codeBlock', 'table', 'rule', 'comment'] }],
  ...COMMON_GROUPS,
];

export default function MarkdownView(view: LiveViewProps): ReactElement {
  const labels = useLabels(PLAYGROUND_LABELS);
  const handle = useRef<SurfaceHandle>(null);
  const [kind, setKind] = useState<BlockKind>('paragraph');
  const shownText = useDeferredValue(view.text);
  const words = useMemo(() => countWords(shownText), [shownText]);

  const commands = mergeCommands(
    BUILT_IN_COMMANDS,
    markdownCommands(labels.placeholder),
    extensions.commands,
  );

  return (
    <Shell
      text={shownText}
      preview={MarkdownPreview}
      toolbar={extensions.toolbar ?? DEFAULT_TOOLBAR}
      commands={commands}
      onCommand={(name) => handle.current?.runFocused(name)}
      status={fill(labels.markdownStatus, {
        words,
        lines: shownText.split('\n').length,
        kind: labels[kind],
      })}
    >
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
    </Shell>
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
