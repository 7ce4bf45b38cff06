import path from 'node:path';
import type { CreateTask } from '../../features/tasks.js';
import { DEFAULT_TIMEOUT } from '../../fences/bundlephobia/types.js';
import type { RegisteredFence } from '../fence/types.js';
import { createLoad } from '../loads/create-load.js';
import { packageName, runtimeDirectory } from '../package.js';
import { peerDirectories, requirePeer, type PeerName } from '../peers.js';
import type { CodeFencesOptions, FenceRegistration } from './options.js';
import { OptionError, resolveModule } from './site-files.js';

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
  createTask: CreateTask,
): Map<string, RegisteredFence> {
  const cacheRoot = path.resolve(
    siteDirectory,
    options.cacheDirectory ?? `node_modules/.cache/${packageName}`,
  );
  const fences = new Map<string, RegisteredFence>();
  for (const [name, fence] of [...builtInFences(options), ...ownFences(siteDirectory, options)]) {
    if (fence.peer) requirePeer(`fences.${name}`, fence.peer, peerDirectories(siteDirectory));
    const setup = {
      name,
      siteDirectory,
      options: JSON.parse(JSON.stringify(fence.options ?? {})) as object,
      timeout: fence.timeout ?? 30_000,
      offline: isOffline(options),
      cacheDirectory: path.join(cacheRoot, encodeURIComponent(name)),
    };
    fences.set(name, {
      component: fence.component,
      importStatic: fence.importStatic,
      load: fence.load ? createLoad({ ...setup, file: fence.load }, createTask) : undefined,
    });
  }
  return fences;
}

/** A registration, with what only a built-in fence can say. */
interface FenceSetup extends FenceRegistration {
  isOnByDefault?: boolean;
  /** The component has no state and no handlers, so its HTML is all that a page needs. */
  importStatic?: RegisteredFence['importStatic'];
  peer?: PeerName;
}

const fileOf = (name: string): string => path.join(runtimeDirectory, 'fences', name);

function allBuiltIns({ bundlephobia }: CodeFencesOptions): Record<string, FenceSetup> {
  return {
    bundlephobia: {
      component: fileOf('bundlephobia/package-sizes.js'),
      load: fileOf('bundlephobia/load.js'),
      options: { ...bundlephobia },
      // Room for the service's limit of ten new packages, two at once, so that none is cut short.
      timeout: 5 * Math.max(DEFAULT_TIMEOUT, bundlephobia?.timeout ?? 0),
      isOnByDefault: true,
    },
    math: {
      component: fileOf('math/formula.js'),
      load: fileOf('math/load.js'),
      importStatic: () => import('../../fences/math/formula.js'),
    },
    mermaid: { component: fileOf('mermaid/diagram.js'), peer: 'mermaid' },
  };
}

/** Those that are on: by default, or by `true` in the `fences` option, where `false` turns one off. */
export function builtInFences(options: CodeFencesOptions): [string, FenceSetup][] {
  const all = allBuiltIns(options);
  const choices = new Map<string, unknown>(
    Object.entries(options.fences ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  for (const [name, choice] of choices) {
    if (choice === true && !Object.hasOwn(all, name)) {
      throw new OptionError(
        `The option fences.${name} is true, but the built-in fences are ${Object.keys(all).join(', ')}. For one of your own, give the path of its component.`,
      );
    }
  }
  return Object.entries(all).filter(
    ([name, { isOnByDefault }]) => (choices.get(name) ?? isOnByDefault) === true,
  );
}
