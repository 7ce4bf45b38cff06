import type { FenceSource } from '../../render/custom-fences/types.js';

/** What stays the same for every call of one fence's `load`. */
export interface LoadSetup {
  file: string;
  siteDirectory: string;
  options: object;
  timeout: number;
  offline: boolean;
  cacheDirectory: string;
}

export interface LoadOutcome {
  /** The result as JSON; absent for `undefined`. */
  json?: string;
  /** Why there is no result. */
  failure?: string;
  warnings: string[];
  isCacheable: boolean;
  /** The load's module, and the files that decide what it does. */
  files: string[];
}

/** Called when a load is queued. What it returns is called when that load is done. */
export type LoadProgress = (fence: FenceSource) => () => void;
