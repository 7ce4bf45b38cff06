import type { Item } from './scan.js';

/**
 * The items that an earlier release took for part of some word, and so let pass: both halves of
 * `{9}wrap`, the last of `rust,ignore,hl_lines=9`. A slip in one must not fail a `strict` build now.
 */
export function passedOver(items: readonly Item[]): Set<Item> {
  const passed = new Set<Item>();
  items.forEach((item, index) => {
    const { form, hasTrail, isJoined } = item;
    const next = items[index + 1];
    const touchesWord = next?.attached && (next.form === 'bare' || next.key !== undefined);
    const isBracketed = form === 'braces' || form === 'brackets';
    if (isJoined || (hasTrail && form !== 'regex') || (isBracketed && touchesWord))
      passed.add(item);
    if (!next || next.afterSpace) return;
    // A word ran on to the next space, commas and all.
    const runsOn = form === 'bare' && !next.attached;
    if (runsOn && item.key === undefined) passed.add(item);
    if (runsOn || passed.has(item)) passed.add(next);
  });
  return passed;
}
