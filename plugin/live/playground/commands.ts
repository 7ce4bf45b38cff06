import { BUILT_IN_COMMANDS } from '../editor/commands.js';
import type { Draft } from '../editor/draft.js';
import type { Commands } from '../editor/types.js';
import { isInFence } from './blocks.js';
import {
  insertRule,
  insertTable,
  isWebAddress,
  toggleCodeBlock,
  toggleHeading,
  toggleInline,
  toggleItalic,
  toggleLink,
  toggleList,
  toggleQuote,
} from './formatting.js';
import { continueList, nestItem, unnestItem } from './lists.js';

const MARK = /^[*_`~]$/;

/** The marks on each side of a caret that stands in an empty pair, as in `**|**`. */
function emptyPair({ lineBefore, lineAfter, selected }: Draft): string | undefined {
  const marks = /(?:^|[\s([])(\*{1,3}|_{1,3}|`|~~)$/.exec(lineBefore)?.[1];
  return marks && !selected && lineAfter.startsWith(marks) ? marks : undefined;
}

/** Pairs Markdown's marks, such that typing them out in full still gives what was typed. */
export function typeCharacter(draft: Draft, character: string): Draft | undefined {
  const { start, lineBefore, lineAfter, selected } = draft;
  const pair = emptyPair(draft);
  if ((!pair && !MARK.test(character)) || isInFence(draft)) return undefined;

  // A mark and a space is a bullet, or a multiplication.
  if (pair && /^\s$/.test(character))
    return draft.select(start, start + pair.length).insert(character);
  if (!MARK.test(character)) return undefined;
  if (selected || (pair?.[0] === character && /[*_]/.test(character))) return draft.wrap(character);
  if (lineAfter.startsWith(character) && /\S$/.test(lineBefore)) return draft.select(start + 1);

  if (!/^(?:$|[\s)\].,;:!?])/.test(lineAfter)) return undefined;
  // A single tilde usually means "about", so only the second one is paired.
  if (character === '~') return /(?:^|\s)~$/.test(lineBefore) ? draft.wrap('~', '~~') : undefined;
  return /(?:^|[\s([])$/.test(lineBefore) ? draft.wrap(character) : undefined;
}

export function deletePair(draft: Draft): Draft | undefined {
  return emptyPair(draft) ? draft.select(draft.start - 1, draft.start + 1).insert('') : undefined;
}

/** A URL pasted over some text makes a link of that text. */
export function pasteLink(draft: Draft, pasted: string): Draft | undefined {
  const { selected, lineBefore } = draft;
  const url = pasted.trim();
  const isText =
    selected.trim() &&
    !selected.includes('\n') &&
    !isWebAddress(selected) &&
    !/\]\([^)]*$/.test(lineBefore);
  if (!isWebAddress(url) || !isText || isInFence(draft)) return undefined;
  return draft.insert(`[${selected}](${url.replace(/\(/g, '%28').replace(/\)/g, '%29')})`);
}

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
