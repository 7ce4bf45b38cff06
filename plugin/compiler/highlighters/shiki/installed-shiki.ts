import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { moduleLoader } from '../../loads/module-loader.js';
import { OptionError } from '../../options/site-files.js';

const MAJOR_VERSIONS = [3, 4];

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
  const manifest = directories.map(manifestFrom).find((file) => file !== undefined);
  if (!manifest) {
    throw new OptionError(
      `The option highlighter is "shiki", but Shiki is not installed. Run "npm install shiki", or remove the option.`,
    );
  }
  const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };
  if (!MAJOR_VERSIONS.includes(parseInt(version))) {
    throw new OptionError(
      `The option highlighter needs Shiki ${MAJOR_VERSIONS.join(' or ')}, but ${version} is installed. Run "npm install shiki@${MAJOR_VERSIONS.at(-1)}".`,
    );
  }
  return {
    version,
    // Not with `import`, of which webpack's cache would warn in every site that has no Shiki.
    load: (entry) =>
      moduleLoader(path.dirname(manifest), { moduleCache: true }).import(
        createRequire(manifest).resolve(`shiki/${entry}`),
      ),
  };
}

function manifestFrom(directory: string): string | undefined {
  try {
    return createRequire(path.join(directory, 'package.json')).resolve('shiki/package.json');
  } catch {
    return undefined;
  }
}
