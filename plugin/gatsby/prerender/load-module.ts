import type { DryRun } from './dry-run.js';
import type { Sources } from './types.js';

/**
 * Calls `require`. webpack would keep a module that fails or is stopped, half done, for the next
 * example or page that needs it, so all that this call began is then forgotten.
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
