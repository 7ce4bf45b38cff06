/* The script of every block from Markdown. React never sees those, so it listens on the document. */
import { BLOCK_LABELS, translate } from '../../core/labels.js';
import { copyText, STATUS_MILLISECONDS } from '../dom/copy.js';
import { labels as translations } from '../site/labels.js';

const COPY = '.gatsby-code-header > .gatsby-code-copy';
const labels = translate(BLOCK_LABELS, translations);
const timers = new WeakMap<Element, ReturnType<typeof setTimeout>>();

export function activate(element: HTMLElement): void {
  const { fenceIsland, fenceListens } = element.dataset;
  if (fenceIsland || fenceListens || element.matches('.gatsby-code-tabs')) {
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
  if (button && block?.dataset.fenceMarkdown) void copy(block, button);
}

async function copy(block: HTMLElement, button: HTMLElement): Promise<void> {
  const status = block.querySelector('[role=status]')!;
  const lines = Array.from(block.querySelectorAll('.token-line'), (line) => line.textContent);
  status.textContent = '';
  const isCopied = await copyText(block.dataset.fenceCopy ?? lines.join('\n'), button);
  status.textContent = isCopied ? labels.copied : labels.copyFailed;
  clearTimeout(timers.get(status));
  timers.set(
    status,
    setTimeout(() => (status.textContent = ''), STATUS_MILLISECONDS),
  );
}
