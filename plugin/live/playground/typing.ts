import type { Draft } from '../editor/draft.js';
import { isInFence } from './blocks.js';
import { isWebAddress } from './formatting.js';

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
  // One tilde means "about".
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
