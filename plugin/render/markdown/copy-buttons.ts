import type { BLOCK_LABELS } from '../../core/labels.js';
import type { copyCode } from '../dom/copy.js';
import type { decodeData } from './html-attributes.js';

/**
 * Names and shows the Copy buttons of blocks from Markdown, and listens for them on the document.
 * Their HTML has no label, which would show in feeds and count towards `timeToRead`.
 *
 * Its source also goes into pages, so it may use nothing from outside itself.
 */
export function startCopyButtons(
  labels: typeof BLOCK_LABELS,
  copy: typeof copyCode,
  decode: typeof decodeData,
  /** From the inline script, which does nothing unless the page has just so many. */
  count?: number,
): void {
  const selector = '[data-fence-markdown]>.gatsby-code-header>.gatsby-code-copy';
  const buttons = document.querySelectorAll(selector + '[hidden]');
  if (count && count !== buttons.length) return;
  for (const button of buttons) {
    Object.assign(button, { hidden: false, textContent: labels.copy });
    // The page has this block's styles already, so the bundle need fetch no script for it.
    const { dataset } = button.parentElement!.parentElement!;
    if (count && !dataset.fenceListens) dataset.fenceMarkdown = 'seen';
  }

  const onClick = ({ target }: Event): void => {
    const button = target instanceof Element && target.closest<HTMLElement>(selector);
    if (!button) return;
    const block = button.parentElement!.parentElement!;
    // The HTML has the text a second time only where the lines do not give it.
    const lines = Array.from(block.querySelectorAll('.token-line'), (line) => line.textContent);
    const { fenceCopy } = block.dataset;
    void copy(button, fenceCopy === undefined ? lines.join('\n') : decode(fenceCopy), labels);
  };
  // The page's script and the bundle's are two functions, which must add one listener.
  const page = document as Document & { codeFencesCopy?: EventListener };
  page.addEventListener('click', (page.codeFencesCopy ??= onClick));
}
