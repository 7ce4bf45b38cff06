import { createRequire } from 'node:module';
import path from 'node:path';
import { moduleLoader } from '../../loads/module-loader.js';
import { requirePeer } from '../../peers.js';

interface Entries {
  core: typeof import('shiki/core');
  'engine/javascript': typeof import('shiki/engine/javascript');
  langs: typeof import('shiki/langs');
  textmate: typeof import('shiki/textmate');
  themes: typeof import('shiki/themes');
}

export interface InstalledShiki {
  version: string;
  load<Name extends keyof Entries>(entry: Name): Promise<Entries[Name]>;
}

/** The Shiki that the first of these folders to have one can see. Runs none of its code. */
export function findShiki(directories: readonly string[]): InstalledShiki {
  const { directory, version } = requirePeer('highlighter', 'shiki', directories);
  return {
    version,
    // Not with `import`, of which webpack's cache would warn in every site that has no Shiki.
    load: (entry) =>
      moduleLoader(directory, { moduleCache: true }).import(
        createRequire(path.join(directory, 'package.json')).resolve(`shiki/${entry}`),
      ),
  };
}
