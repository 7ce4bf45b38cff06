import type { LoadContext } from '../../index.js';

export interface BundlephobiaOptions {
  /** @default 'https://bundlephobia.com' */
  origin?: string;
  /** Milliseconds for one request. @default 120000 */
  timeout?: number;
  /** Milliseconds after which a cached figure is fetched again. @default one day */
  maxAge?: number;
}

/**
 * The service drops an analysis when its client hangs up, so a request must outlast one. Installing
 * the package alone may take it a minute.
 */
export const DEFAULT_TIMEOUT = 120_000;

export type Context = LoadContext<BundlephobiaOptions>;

export interface PackageSize {
  name: string;
  version: string;
  /** Bytes of minified JavaScript. */
  size: number;
  gzip: number;
  description?: string;
  /** An http or https URL. */
  repository?: string;
  dependencyCount?: number;
  isTreeShakeable?: boolean;
  /** Measured from the site's own copy, and not by Bundlephobia. */
  isLocal?: boolean;
}

/** What one source of figures has for a package. Earlier figures come with a failure. */
export interface Finding {
  size?: PackageSize;
  failure?: string;
}

/** One line of the fence. */
export interface PackageRow {
  written: string;
  /** Its page on Bundlephobia; absent for a line that names no package. */
  page?: string;
  size?: PackageSize;
}
