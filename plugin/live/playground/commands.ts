import { BUILT_IN_COMMANDS } from '../editor/built-in-commands.js';
import type { Commands } from '../editor/types.js';
import {
  insertRule,
  insertTable,
  toggleCodeBlock,
  toggleHeading,
  toggleInline,
  toggleItalic,
  toggleLink,
  toggleList,
  toggleQuote,
} from './formatting.js';
import { continueList, nestItem, unnestItem } from './lists.js';
import { deletePair, typeCharacter } from './typing.js';

/** `text` is what a command inserts when nothing is selected. */
export function markdownCommands(text: string): Commands {
  const headings = [1, 2, 3, 4, 5, 6].map((level): [string, Commands[string]] => [
    `heading${level}`,
    { run: (draft) => toggleHeading(draft, level, text) },
  ]);
  return {
    ...Object.fromEntries(headings),
    bold: { shortcut: 'Mod+B', run: (draft) => toggleInline(draft, '**', text) },
    italic: { shortcut: 'Mod+I', run: (draft) => toggleItalic(draft, text) },
    strikethrough: { shortcut: 'Mod+Shift+X', run: (draft) => toggleInline(draft, '~~', text) },
    inlineCode: { shortcut: 'Mod+E', run: (draft) => toggleInline(draft, '`', text) },
    link: { shortcut: 'Mod+K', run: (draft) => toggleLink(draft, '[', text) },
    image: { run: (draft) => toggleLink(draft, '![', text) },
    comment: { shortcut: 'Mod+/', run: (draft) => toggleInline(draft, '<!-- ', text, ' -->') },
    quote: { run: (draft) => toggleQuote(draft, text) },
    codeBlock: { run: (draft) => toggleCodeBlock(draft, text) },
    bulletList: { run: (draft) => toggleList(draft, 'bullet', text) },
    numberedList: { run: (draft) => toggleList(draft, 'numbered', text) },
    taskList: { run: (draft) => toggleList(draft, 'task', text) },
    table: { run: (draft) => insertTable(draft, text) },
    rule: { run: insertRule },
    continueList: {
      shortcut: 'Enter',
      run: (draft) => typeCharacter(draft, '\n') ?? continueList(draft),
    },
    deletePair: { shortcut: 'Backspace', run: deletePair },
    indent: {
      shortcut: 'Tab',
      run: (draft) => nestItem(draft) ?? BUILT_IN_COMMANDS.indent.run(draft),
    },
    outdent: { shortcut: 'Shift+Tab', run: (draft) => unnestItem(draft) ?? draft.outdent() },
    toggleComment: false,
  };
}
