import type { DryRun } from './dry-run.js';
import type { Sources } from './types.js';

/**
 * Calls `require`. If that fails or is stopped, the modules that it began are removed from webpack's
 * cache, which would otherwise give their unfinished exports to the next example or page.
 */
export function loadModule<Module>(
  { moduleCache }: Sources,
  require: () => Module,
  dryRun: DryRun,
): Module | undefined {
  const before = new Set(Object.keys(moduleCache));
  const loaded = dryRun.load(() => ({ module: require() }));
  if (loaded) return loaded.module;
  for (const id of Object.keys(moduleCache)) if (!before.has(id)) delete moduleCache[id];
  return undefined;
}
