import type { ReactNode } from 'react';
import type { Translations } from '../core/labels.js';
import type { BlockProps, Feature } from '../render/block/types.js';

interface FrameParts {
  /** For the whole block. */
  className?: string;
  /** In the header, before Copy. */
  action?: ReactNode;
  /** Below the code. */
  footer?: ReactNode;
}

/** A feature's `frame`, from the parts that it adds. */
export function addToFrame(
  partsOf: (block: BlockProps, translations: Translations) => FrameParts | undefined,
): Feature['frame'] {
  return (frame, translations) => {
    const { block, actions, children } = frame;
    const { className, action, footer } = partsOf(block, translations) ?? {};
    return {
      ...frame,
      block: { ...block, classes: [block.classes, className].filter(Boolean).join(' ') },
      actions: (
        <>
          {actions}
          {action}
        </>
      ),
      children: (
        <>
          {children}
          {footer}
        </>
      ),
    };
  };
}
