import { createElement, type ComponentType, type ReactElement } from 'react';
import type { FenceProps } from './types.js';

type Fence = ComponentType<FenceProps>;

/** Evaluates the module of a fence from the `fences` option, which may be CommonJS. */
export type RequireFence = () => Fence | { __esModule: true; default: Fence };

/** By language. Asked again for a module that threw, webpack would hand over its unfinished exports. */
const failures = new Map<string, unknown>();

function componentOf(language: string, requireFence: RequireFence): Fence {
  if (failures.has(language)) throw failures.get(language);
  try {
    const exported = requireFence();
    return '__esModule' in exported ? exported.default : exported;
  } catch (error) {
    // In `gatsby develop` the next edit may mend it.
    if (process.env.NODE_ENV !== 'development') failures.set(language, error);
    throw error;
  }
}

/**
 * Evaluates a fence's module as it renders, and so inside the guard. With an ordinary import, a
 * library that touches `window` as it loads would fail the whole build.
 */
export function RequiredFence({
  requireFence,
  ...props
}: FenceProps & { requireFence: RequireFence }): ReactElement {
  return createElement(componentOf(props.language, requireFence), props);
}
