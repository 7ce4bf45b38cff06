import { createElement, type ComponentType, type ReactElement } from 'react';
import type { FenceProps } from './types.js';

type Fence = ComponentType<FenceProps>;

/**
 * Evaluates the module of a fence from the `fences` option, which may be CommonJS. A module that
 * threw throws again for every fence that needs it, by webpack's `strictModuleErrorHandling`.
 */
export type RequireFence = () => Fence | { __esModule: true; default: Fence };

/**
 * Evaluates a fence's module as it renders, and so inside the guard. With an ordinary import, a
 * library that touches `window` as it loads would fail the whole build.
 */
export function RequiredFence({
  requireFence,
  ...props
}: FenceProps & { requireFence: RequireFence }): ReactElement {
  const exported = requireFence();
  return createElement('__esModule' in exported ? exported.default : exported, props);
}
