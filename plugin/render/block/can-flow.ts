import type { BlockProps } from './types.js';

/** Whether a block looks the same as one run of text, with no box for each line and number. */
export function canFlow(block: BlockProps, lineCount: number): boolean {
  return (
    !block.lineClasses &&
    !block.features?.some((feature) => feature.decorate) &&
    // `flow.css` aligns the numbers from 1 to 99.
    (block.firstLine ?? 1) === 1 &&
    lineCount < 100
  );
}
