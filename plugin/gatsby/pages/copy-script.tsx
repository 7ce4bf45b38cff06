import type { ReactElement } from 'react';
import { BLOCK_LABELS, translate, type Translations } from '../../core/labels.js';
import { copyCode } from '../../render/dom/copy.js';
import { startCopyButtons } from '../../render/markdown/copy-buttons.js';
import { decodeData } from '../../render/markdown/html-attributes.js';

/**
 * The script for the end of `body`, with which Copy is in the first paint and works before Gatsby's
 * bundle has loaded. `count` is that of the page's buttons in raw HTML. It leaves a page with any
 * others to the bundle, as a label in an element that React rendered would break hydration.
 */
export function copyScript(count: number, translations: Translations): ReactElement[] {
  // In development React compares raw HTML too.
  if (count === 0 || process.env.NODE_ENV === 'development') return [];
  const labels = JSON.stringify(translate(BLOCK_LABELS, translations)).replace(/</g, '\\u003c');
  const source = `(${startCopyButtons.toString()})(${[labels, copyCode, decodeData, count].join()})`;
  return [<script key="code-fences-copy" dangerouslySetInnerHTML={{ __html: source }} />];
}
