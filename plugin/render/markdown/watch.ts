import { addStyles } from '../dom/add-styles.js';
import { decodeData } from './html-attributes.js';

/** Loads the script of blocks from Markdown once there are any. A post's HTML can arrive at any time. */
export function watchMarkdown(): void {
  const look = (): void => {
    const blocks = document.querySelectorAll<HTMLElement>('[data-fence-markdown=""]');
    for (const { dataset } of blocks) {
      dataset.fenceMarkdown = 'seen';
      // At once, so that a page reached by a link is never painted without them.
      if (dataset.fenceCss) addStyles(decodeData(dataset.fenceCss).split('\n'));
    }
    if (blocks.length) void import('./activate.js').then(({ activate }) => activate(blocks));
  };
  look();
  new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
}
