/* The script of blocks from Markdown, for all that a page's inline script has left to do. */
import { BLOCK_LABELS, translate } from '../../core/labels.js';
import { copyCode } from '../dom/copy.js';
import { labels } from '../site/labels.js';
import { startCopyButtons } from './copy-buttons.js';
import { decodeData } from './html-attributes.js';

export function activate(elements: Iterable<HTMLElement>): void {
  for (const element of elements) {
    // In a chunk of its own, as most posts have only ordinary blocks.
    if (element.matches('[data-fence-island],[data-fence-listens],.gatsby-code-tabs'))
      void import('./activate-parts.js').then(({ activateParts }) => activateParts(element));
  }
  startCopyButtons(translate(BLOCK_LABELS, labels), copyCode, decodeData);
}
