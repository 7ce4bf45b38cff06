/* The script of every block from Markdown. React never sees those, so it listens on the document. */
import { BLOCK_LABELS, translate } from '../../core/labels.js';
import { copyCode } from '../dom/copy.js';
import { labels as translations } from '../site/labels.js';
import { decodeData } from './html-attributes.js';

const COPY = '.gatsby-code-header > .gatsby-code-copy';
const labels = translate(BLOCK_LABELS, translations);

export function activate(element: HTMLElement): void {
  const { fenceIsland, fenceListens } = element.dataset;
  if (fenceIsland || fenceListens || element.matches('.gatsby-code-tabs')) {
    // In a chunk of its own, as most posts have only ordinary blocks.
    void import('./activate-parts.js').then(({ activateParts }) => activateParts(element));
  }
  if (!element.matches('.gatsby-code-block')) return;

  // The HTML has no label, which would show in feeds and count towards `timeToRead`.
  const button = element.querySelector(COPY);
  if (button) Object.assign(button, { hidden: false, textContent: labels.copy });
  document.addEventListener('click', onClick);
}

function onClick({ target }: MouseEvent): void {
  const button = target instanceof Element ? target.closest<HTMLElement>(COPY) : null;
  const block = button?.closest<HTMLElement>('.gatsby-code-block');
  if (!button || !block?.dataset.fenceMarkdown) return;
  // The HTML has the text a second time only where the lines do not give it.
  const lines = Array.from(block.querySelectorAll('.token-line'), (line) => line.textContent);
  const { fenceCopy } = block.dataset;
  void copyCode(button, fenceCopy === undefined ? lines.join('\n') : decodeData(fenceCopy), labels);
}
