import path from 'node:path';
import type { RegisteredFence } from '../fence/types.js';
import { createLoad } from '../loads/create-load.js';
import type { LoadProgress } from '../loads/types.js';
import type { CodeFencesOptions, FenceRegistration } from './options.js';
import { packageName, runtimeDirectory } from '../package.js';
import { resolveModule } from './site-files.js';

export function isOffline({ offline }: CodeFencesOptions): boolean {
  return offline === true || !/^(?:0|false|)$/i.test(process.env.CODE_FENCES_OFFLINE ?? '');
}

function builtInFences(options: CodeFencesOptions): Record<string, FenceRegistration> {
  return {
    bundlephobia: {
      component: path.join(runtimeDirectory, 'fences', 'bundlephobia', 'package-sizes.js'),
      load: path.join(runtimeDirectory, 'fences', 'bundlephobia', 'load.js'),
      options: { ...options.bundlephobia },
      timeout: Math.max(120_000, options.bundlephobia?.timeout ?? 0),
    },
  };
}

export function resolveFences(
  siteDirectory: string,
  options: CodeFencesOptions,
  progress: LoadProgress,
): Map<string, RegisteredFence> {
  const ownFences = Object.entries(options.fences ?? {}).map(
    ([name, value]): [string, FenceRegistration] => {
      const resolve = (key: string, file: string): string =>
        resolveModule(siteDirectory, `fences.${name}${key}`, file);
      return [
        name.toLowerCase(),
        typeof value === 'string'
          ? { component: resolve('', value) }
          : {
              ...value,
              component: resolve('.component', value.component),
              load: value.load && resolve('.load', value.load),
            },
      ];
    },
  );

  const cacheRoot = path.resolve(
    siteDirectory,
    options.cacheDirectory ?? `node_modules/.cache/${packageName}`,
  );
  const fences = new Map<string, RegisteredFence>();
  for (const [name, fence] of [...Object.entries(builtInFences(options)), ...ownFences]) {
    const setup = {
      siteDirectory,
      options: JSON.parse(JSON.stringify(fence.options ?? {})) as object,
      timeout: fence.timeout ?? 30_000,
      offline: isOffline(options),
      cacheDirectory: path.join(cacheRoot, encodeURIComponent(name)),
    };
    fences.set(name, {
      component: fence.component,
      load: fence.load ? createLoad({ ...setup, file: fence.load }, progress) : undefined,
    });
  }
  return fences;
}
