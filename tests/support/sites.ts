import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, writeFiles } from './gatsby.js';
import { mockServices } from './mock-services.js';

/** Inside the checkout, so that a site finds its packages. */
export function newSite(name, files = {}) {
  const directory = path.resolve('.scratch/sites', name);
  rmSync(directory, { recursive: true, force: true });
  writeFiles(directory, files);
  return directory;
}

const SHARED_SITES = {
  example: { source: 'example-site', prefix: '', isOnline: true },
  markdown: { source: 'tests/markdown-site', prefix: '', isOnline: true },
  fixture: { source: 'tests/fixture-site', prefix: '/docs', isOnline: false },
};

/** Builds a site for the first test file that asks, and shares it with the others. */
export async function sharedSite(name) {
  const { source, prefix, isOnline } = SHARED_SITES[name];
  const directory = path.resolve('.scratch/sites', name);
  const log = path.join(directory, 'build.json');
  if (!existsSync(log)) {
    cpSync(source, newSite(name), {
      recursive: true,
      filter: (file) => !/[\\/](\.cache|public|node_modules)$/.test(file),
    });
    const services = await mockServices();
    const env = {
      CODE_FENCES_OFFLINE: isOnline ? '0' : '1',
      BUNDLEPHOBIA_ORIGIN: services.origin,
      GEOCODER_ORIGIN: services.origin,
    };
    const output = await build(directory, { args: prefix ? ['--prefix-paths'] : [], env }).finally(
      services.close,
    );
    writeFileSync(log, JSON.stringify({ output, requests: services.requests }));
  }
  return { directory, prefix, ...JSON.parse(readFileSync(log, 'utf8')) };
}

export const readPage = (directory, page) =>
  readFileSync(path.join(directory, 'public', page, 'index.html'), 'utf8');
