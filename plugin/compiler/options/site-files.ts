import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { moduleLoader } from '../loads/module-loader.js';

/** A fault in the options, whose message names the option and the fix. */
export class OptionError extends Error {
  override name = 'OptionError';
}

/** The file that an option names: JavaScript or TypeScript, in the site or in a package. */
export function resolveModule(siteDirectory: string, option: string, name: string): string {
  const loader = moduleLoader(siteDirectory);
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
    return await moduleLoader(siteDirectory).import(file, { default: true });
  } catch (error) {
    throw new OptionError(`The module of the option ${option} failed to load: ${String(error)}`);
  }
}
