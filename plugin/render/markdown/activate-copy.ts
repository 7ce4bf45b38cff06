/* Copy for the blocks that a page's own script has not seen, as after a link. */
import { BLOCK_LABELS, translate } from '../../core/labels.js';
import { copyCode } from '../dom/copy.js';
import { labels } from '../site/labels.js';
import { startCopyButtons } from './copy-buttons.js';
import { decodeData } from './html-attributes.js';

export const activateCopy = (): void =>
  startCopyButtons(translate(BLOCK_LABELS, labels), copyCode, decodeData);
