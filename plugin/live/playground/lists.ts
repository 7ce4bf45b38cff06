import type { Draft } from '../editor/draft.js';
import { isInFence, LINE_START } from './blocks.js';

interface Item {
  quote: string;
  indent: string;
  marker: string;
}

function itemOf(line: string): Item | undefined {
  const [, quote = '', indent = '', marker] = LINE_START.exec(line)!;
  return marker ? { quote, indent, marker } : undefined;
}

const withNumber = (marker: string, change: (number: number) => number): string =>
  marker.replace(/\d+/, (number) => String(change(Number(number))));

/** The items above the selection in the same list, the nearest first. */
function itemsAbove(draft: Draft): Item[] {
  const items: Item[] = [];
  for (const line of draft.text.slice(0, draft.start).split('\n').slice(0, -1).reverse()) {
    const item = itemOf(line);
    if (item) items.push(item);
    else if (/^[^\s>]/.test(line)) break;
  }
  return items;
}

/** Enter: starts the next item or quoted line, or ends the list on an empty one. */
export function continueList(draft: Draft): Draft | undefined {
  const [start = '', quote = '', indent = '', marker = '', box] = LINE_START.exec(
    draft.lineBefore,
  )!;
  if ((!quote && !marker) || isInFence(draft)) return undefined;

  if (start === draft.lineBefore && !draft.selected && !draft.lineAfter.trim()) {
    const line = draft.selectLines();
    if (marker && indent) return unnestItem(draft);
    const kept = marker ? quote : quote.replace(/ {0,3}> ?$/, '');
    // Without a blank line, what is typed next would still belong to the item above.
    const isLast = !kept && line.start > 0 && draft.text[line.start - 2] !== '\n';
    return line.insert(isLast ? '\n' : kept);
  }

  const next = withNumber(marker, (number) => number + 1);
  const continued = draft.insert(`\n${quote}${indent}${next}${box ? '[ ] ' : ''}`);
  return /\d/.test(marker) ? renumberBelow(continued, indent, parseInt(next)) : continued;
}

function renumberBelow(draft: Draft, indent: string, number: number): Draft {
  let result = draft;
  let offset = draft.selectLines().end + 1;
  for (const line of draft.text.slice(offset).split('\n')) {
    const [, quote = '', ownIndent = '', marker = ''] = LINE_START.exec(line)!;
    let renumbered = line;
    if (ownIndent === indent && /\d/.test(marker)) {
      renumbered = withNumber(line, () => ++number);
      result = result.replace(renumbered, offset, offset + line.length);
    } else if (ownIndent.length <= indent.length || line === quote) {
      break;
    }
    offset += renumbered.length + 1;
  }
  return result;
}

/** Moves the selected lines so that the first has this indentation, and this number if it is numbered. */
function moveItems(draft: Draft, item: Item, indent: number, number: number): Draft {
  return draft.mapLines((line, index) => {
    const [, quote = '', own = ''] = LINE_START.exec(line)!;
    const rest = line.slice(quote.length + own.length);
    const isSibling =
      own === item.indent && /^\d+[.)] /.test(rest) && (index === 0 || /\d/.test(item.marker));
    const spaces = ' '.repeat(Math.max(0, own.length + indent - item.indent.length));
    return rest ? quote + spaces + (isSibling ? withNumber(rest, () => number++) : rest) : line;
  });
}

const firstItem = (draft: Draft): Item | undefined =>
  isInFence(draft) ? undefined : itemOf(draft.selectLines().selected);
const numberAfter = (item: Item | undefined): number => (parseInt(item?.marker ?? '') || 0) + 1;

/** Tab: under the text of the item above, which is where Markdown needs a nested one. */
export function nestItem(draft: Draft): Draft | undefined {
  const item = firstItem(draft);
  if (!item) return undefined;
  const above = itemsAbove(draft);
  const parent = above.findIndex(({ indent }) => indent.length <= item.indent.length);
  if (above[parent]?.indent !== item.indent) return draft;
  const indent = item.indent.length + above[parent].marker.length;
  const sibling = above.slice(0, parent).find((other) => other.indent.length === indent);
  return moveItems(draft, item, indent, numberAfter(sibling));
}

export function unnestItem(draft: Draft): Draft | undefined {
  const item = firstItem(draft);
  if (!item) return undefined;
  const parent = itemsAbove(draft).find(({ indent }) => indent.length < item.indent.length);
  return item.indent
    ? moveItems(draft, item, parent?.indent.length ?? 0, numberAfter(parent))
    : draft;
}
