import { createRequire } from 'node:module';
import path from 'node:path';
import type { RegisteredFence } from '../fence/types.js';
import type { CodeFencesOptions, FenceRegistration } from './options.js';
import { runtimeDirectory } from '../package.js';
import { OptionError } from './site-files.js';

/** A registration, with what only a built-in fence can say. */
export interface FenceSetup extends FenceRegistration {
  isOnByDefault?: boolean;
  /** The component has no state and no handlers, so its HTML is all that a page needs. */
  importStatic?: RegisteredFence['importStatic'];
  /** An optional peer dependency: its name, and what to install. */
  peer?: [name: string, spec: string];
}

const fileOf = (name: string): string => path.join(runtimeDirectory, 'fences', name);

function allBuiltIns({ bundlephobia }: CodeFencesOptions): Record<string, FenceSetup> {
  return {
    bundlephobia: {
      component: fileOf('bundlephobia/package-sizes.js'),
      load: fileOf('bundlephobia/load.js'),
      options: { ...bundlephobia },
      timeout: Math.max(120_000, bundlephobia?.timeout ?? 0),
      isOnByDefault: true,
    },
    math: {
      component: fileOf('math/formula.js'),
      load: fileOf('math/load.js'),
      importStatic: () => import('../../fences/math/formula.js'),
    },
    mermaid: { component: fileOf('mermaid/diagram.js'), peer: ['mermaid', 'mermaid@11'] },
  };
}

function checkPeer(fence: string, [name, spec]: [string, string]): void {
  try {
    createRequire(import.meta.url).resolve(`${name}/package.json`);
  } catch {
    throw new OptionError(
      `The option fences.${fence} needs the package ${name}. Run "npm install ${spec}".`,
    );
  }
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
  const chosen = Object.entries(all).filter(
    ([name, { isOnByDefault }]) => (choices.get(name) ?? isOnByDefault) === true,
  );
  for (const [name, { peer }] of chosen) if (peer) checkPeer(name, peer);
  return chosen;
}
