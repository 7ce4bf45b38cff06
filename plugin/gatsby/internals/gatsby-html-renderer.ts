/* What Gatsby sets up around the bundle that renders pages to HTML. Only that bundle imports this file. */
// Imported, as webpack replaces the global `process.env` with the variables known when it ran.
import process from 'node:process';

/** Whether the page is rendered by `gatsby build`, and not on request. */
export const isBuildingHtml = (): boolean => Boolean(process.env.GATSBY_WORKER_POOL_WORKER);

/**
 * Gatsby records each use of Node's `http` during a render, warns of it, and then renders every
 * page in every build. This takes back the latest record, for a request that was never sent.
 */
export function forgetLatestRequest(): void {
  const { unsafeBuiltinUsage: uses } = globalThis as { unsafeBuiltinUsage?: string[] };
  if (uses?.at(-1)?.startsWith('Unsafe builtin usage http')) uses.pop();
}
