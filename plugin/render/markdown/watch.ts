import { addStyles } from '../dom/add-styles.js';
import { decodeData } from './html-attributes.js';

/** Loads the scripts that blocks from Markdown need. A post's HTML can arrive at any time. */
export function watchMarkdown(): void {
  const look = (): void => {
    const blocks = document.querySelectorAll<HTMLElement>('[data-fence-markdown=""]');
    for (const block of blocks) {
      const { dataset } = block;
      dataset.fenceMarkdown = 'seen';
      // At once, so that a page reached by a link is never painted without them.
      if (dataset.fenceCss) addStyles(decodeData(dataset.fenceCss).split('\n'));
      if (block.matches('[data-fence-island],[data-fence-listens],.gatsby-code-tabs'))
        void import('./activate-parts.js').then(({ activateParts }) => activateParts(block));
    }
    if (blocks.length && document.querySelector('.gatsby-code-copy:is(:empty,[hidden])'))
      void import('./activate-copy.js').then(({ activateCopy }) => activateCopy());
  };
  look();
  new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
}
