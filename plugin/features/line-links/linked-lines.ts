import { expandFor } from '../max-lines/expand.js';
import { rangesIn, type LineRange } from './fragment.js';

export interface Linked extends LineRange {
  block: HTMLElement;
  /** None if the block has no such lines, or is an editor. */
  lines: Element[];
}

/** The number that a line shows, which ends its id. */
export const numberOf = (line: Element): number => Number(/\d+$/.exec(line.id)?.[0]);

/** What the page's hash leads to. */
export function findLinked(): Linked | undefined {
  // Not `getElementById`, since a heading may well have a block's id.
  const blocks = Array.from(document.querySelectorAll<HTMLElement>('.gatsby-code-block[id]'));
  for (const range of rangesIn(location.hash)) {
    const block = blocks.find(({ id }) => id === range.id);
    if (!block) continue;
    const lines = Array.from(block.querySelectorAll(':scope > pre .token-line[id]')).filter(
      (line) => range.first <= numberOf(line) && numberOf(line) <= range.last,
    );
    return { ...range, block, lines };
  }
  return undefined;
}

export function markLines(lines: readonly Element[] = []): void {
  for (const line of document.querySelectorAll('.token-line[data-linked]')) {
    line.removeAttribute('data-linked');
  }
  for (const line of lines) line.setAttribute('data-linked', '');
}

/** Opens whatever hides the lines, and scrolls to the first as a browser does to any id. */
export function showLines({ block, lines }: Linked): void {
  for (const line of lines) line.closest('details')?.setAttribute('open', '');
  expandFor(lines.at(-1));
  for (let around = block.parentElement; around; around = around.parentElement) {
    if (around instanceof HTMLDetailsElement) around.open = true;
    // A tab opens as it does for find-in-page, which leaves the reader's choice alone.
    if (around.matches('.gatsby-code-tabs > [data-inactive]')) {
      around.dispatchEvent(new Event('beforematch', { bubbles: true }));
    }
  }
  (lines[0] ?? block).scrollIntoView();
}
