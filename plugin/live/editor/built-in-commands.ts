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
