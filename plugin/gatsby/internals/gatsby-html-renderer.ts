/* What Gatsby sets up around the bundle that renders pages to HTML. */
import type * as Fs from 'node:fs';
// Imported, as webpack replaces the global `process.env` with the variables known when it ran.
import process from 'node:process';

declare const __non_webpack_require__: (name: string) => unknown;

/** Whether the page is rendered by `gatsby build`, and not on request. */
export const isBuildingHtml = (): boolean => Boolean(process.env.GATSBY_WORKER_POOL_WORKER);

/**
 * Node's `fs`, from inside the bundle. Gatsby records each use of an imported `fs` during a render,
 * warns of it, and then renders every page in every build.
 */
export const untrackedFs = (): typeof Fs => __non_webpack_require__('node:fs') as typeof Fs;
