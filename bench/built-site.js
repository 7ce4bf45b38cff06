import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from '../tests/support/gatsby.js';
import { dependencies, hashOf, installedPlugin, newSite, siteDirectory } from './workspace.js';

/** Builds a site. With `reuse`, keeps an earlier build of the same files and packages. */
export async function builtSite(part, variant, pages, { reuse }) {
  const inputs = [variant.files, pages, dependencies(), variant.isOurs && installedPlugin()];
  const stamp = hashOf(JSON.stringify(inputs));
  const directory = siteDirectory(part, variant);
  const stampFile = path.join(directory, '.stamp');
  const isKept = reuse && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp;
  console.error(`${variant.name}: ${isKept ? 'reusing' : 'building'} ${directory}`);
  if (!isKept) {
    await build(newSite(part, variant, pages));
    writeFileSync(stampFile, stamp);
  }
  return directory;
}
