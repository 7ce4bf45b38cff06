import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, writeFiles } from './gatsby.js';

/** Inside the checkout, so that a site finds its packages. */
export function newSite(name, files = {}) {
  const directory = path.resolve('.scratch/sites', name);
  rmSync(directory, { recursive: true, force: true });
  writeFiles(directory, files);
  return directory;
}

export const SHARED_SITES = {
  example: { source: 'example-site', prefix: '' },
  fixture: { source: 'tests/fixture-site', prefix: '/docs' },
};

/** Builds a site for the first test file that asks, and shares it with the others. */
export async function sharedSite(name) {
  const { source, prefix } = SHARED_SITES[name];
  const directory = path.resolve('.scratch/sites', name);
  const log = path.join(directory, 'build.log');
  if (!existsSync(log)) {
    cpSync(source, newSite(name), {
      recursive: true,
      filter: (file) => !/[\\/](\.cache|public|node_modules)$/.test(file),
    });
    writeFileSync(log, await build(directory, { args: prefix ? ['--prefix-paths'] : [] }));
  }
  return { directory, prefix, output: readFileSync(log, 'utf8') };
}

export const readPage = (directory, page) =>
  readFileSync(path.join(directory, 'public', page, 'index.html'), 'utf8');
