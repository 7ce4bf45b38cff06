import { attributeOf } from '../../core/info/attribute-of.js';
import type { BlockView } from '../../core/view/types.js';

/** The index at which `maxLines` cuts a block, if it does. A collapsed range counts as one line. */
export function firstHiddenLine(
  { meta, collapsed = [] }: BlockView,
  lineCount: number,
): number | undefined {
  const written = String(attributeOf(meta, 'maxlines'));
  if (!/^\d{1,9}$/.test(written) || Number(written) === 0) return undefined;

  let cut = Number(written);
  for (const [first, last] of collapsed) {
    if (first < cut) cut += last - first;
  }
  return cut < lineCount ? cut : undefined;
}
