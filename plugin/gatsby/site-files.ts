import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { createJiti as CreateJiti, Jiti } from 'jiti';

/** A fault in the options, whose message names the option and the fix. */
export class OptionError extends Error {}

function loaderFor(siteDirectory: string): Jiti {
  // Loaded late, as most sites name no module; not with `import`, as webpack's cache would warn of it.
  const { createJiti } = createRequire(import.meta.url)('jiti') as {
    createJiti: typeof CreateJiti;
  };
  return createJiti(path.join(siteDirectory, 'gatsby-config.js'), {
    jsx: true,
    moduleCache: false,
  });
}

/** The file that an option names: JavaScript or TypeScript, in the site or in a package. */
export function resolveModule(siteDirectory: string, option: string, name: string): string {
  const loader = loaderFor(siteDirectory);
  for (const candidate of [name, `./${name}`]) {
    const url = loader.esmResolve(candidate, { try: true });
    const file = url?.startsWith('file:') ? fileURLToPath(url) : url;
    if (file && statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
  }
  throw new OptionError(
    `The option ${option} names "${name}", which was not found. Give a path relative to the site, or an installed package.`,
  );
}

export async function importDefault(
  siteDirectory: string,
  option: string,
  file: string,
): Promise<unknown> {
  try {
    return await loaderFor(siteDirectory).import(file, { default: true });
  } catch (error) {
    throw new OptionError(`The module of the option ${option} failed to load: ${String(error)}`);
  }
}
