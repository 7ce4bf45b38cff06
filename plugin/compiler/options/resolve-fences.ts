import path from 'node:path';
import type { RegisteredFence } from '../fence/types.js';
import { createLoad } from '../loads/create-load.js';
import type { LoadProgress } from '../loads/types.js';
import { builtInFences, type FenceSetup } from './built-in-fences.js';
import type { CodeFencesOptions } from './options.js';
import { packageName } from '../package.js';
import { resolveModule } from './site-files.js';

export function isOffline({ offline }: CodeFencesOptions): boolean {
  return offline === true || !/^(?:0|false|)$/i.test(process.env.CODE_FENCES_OFFLINE ?? '');
}

function ownFences(siteDirectory: string, options: CodeFencesOptions): [string, FenceSetup][] {
  return Object.entries(options.fences ?? {}).flatMap(([name, value]) => {
    if (typeof value === 'boolean') return [];
    const resolve = (key: string, file: string): string =>
      resolveModule(siteDirectory, `fences.${name}${key}`, file);
    const fence =
      typeof value === 'string'
        ? { component: resolve('', value) }
        : {
            ...value,
            component: resolve('.component', value.component),
            load: value.load && resolve('.load', value.load),
          };
    return [[name.toLowerCase(), fence]];
  });
}

export function resolveFences(
  siteDirectory: string,
  options: CodeFencesOptions,
  progress: LoadProgress,
): Map<string, RegisteredFence> {
  const cacheRoot = path.resolve(
    siteDirectory,
    options.cacheDirectory ?? `node_modules/.cache/${packageName}`,
  );
  const fences = new Map<string, RegisteredFence>();
  for (const [name, fence] of [...builtInFences(options), ...ownFences(siteDirectory, options)]) {
    const setup = {
      siteDirectory,
      options: JSON.parse(JSON.stringify(fence.options ?? {})) as object,
      timeout: fence.timeout ?? 30_000,
      offline: isOffline(options),
      cacheDirectory: path.join(cacheRoot, encodeURIComponent(name)),
    };
    fences.set(name, {
      component: fence.component,
      importStatic: fence.importStatic,
      load: fence.load ? createLoad({ ...setup, file: fence.load }, progress) : undefined,
    });
  }
  return fences;
}
