import type { Command, Commands, EditorActions } from './types.js';

const action = (name: keyof EditorActions, ...shortcut: string[]): Command => ({
  shortcut,
  run(draft, editor) {
    editor[name]();
    return draft;
  },
});

export const BUILT_IN_COMMANDS = {
  indent: {
    shortcut: 'Tab',
    run: (draft) => (draft.selected ? draft.indent() : draft.insert(draft.indentUnit)),
  },
  outdent: { shortcut: 'Shift+Tab', run: (draft) => draft.outdent() },
  expandSelection: { shortcut: 'Mod+Shift+Space', run: (draft) => draft.expand() },
  toggleComment: action('toggleComment', 'Mod+/'),
  undo: action('undo', 'Mod+Z'),
  redo: action('redo', 'Mod+Shift+Z', 'Mod+Y'),
  find: action('find', 'Mod+F', 'Ctrl+H'),
} satisfies Commands;

/** Later tables win. Their commands come first, so that they also win a shortcut. */
export function mergeCommands(...tables: (Commands | undefined)[]): Map<string, Command> {
  const merged = new Map<string, Command | false>();
  for (const [name, command] of tables.reverse().flatMap((table) => Object.entries(table ?? {}))) {
    if (!merged.has(name)) merged.set(name, command);
  }
  return new Map(
    Array.from(merged).filter((entry): entry is [string, Command] => entry[1] !== false),
  );
}

type Keystroke = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'
>;

const isApple = (): boolean => /Mac|iP/.test(navigator.platform);

export function matchesShortcut(event: Keystroke, shortcut: string): boolean {
  const parts = shortcut.toLowerCase().split(/\+(?!$)/);
  const key = parts.pop()!;
  const has = (modifier: string): boolean => parts.includes(modifier);
  const pressed = event.key === ' ' ? 'space' : event.key.toLowerCase();
  // On a Cyrillic layout, or with Option on a Mac, only the key's place tells which letter it is.
  const place = /^[ -~]+$/.test(pressed)
    ? undefined
    : event.code.replace(/^(?:Key|Digit)/, '').toLowerCase();
  // Some layouts need Shift to reach a sign such as `/`.
  const ignoresShift = /^[^a-z]$/.test(key) && !has('shift');

  const hasMainKeys = has('mod')
    ? event.metaKey !== event.ctrlKey && !(event.ctrlKey && isApple())
    : event.ctrlKey === has('ctrl') && event.metaKey === has('meta');
  return (
    (key === pressed || key === place) &&
    hasMainKeys &&
    event.altKey === has('alt') &&
    (ignoresShift || event.shiftKey === has('shift'))
  );
}
