import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { build, SITES, writeFiles } from './gatsby.js';
import { mockServices } from './mock-services.js';

export function newSite(name, files = {}) {
  const directory = path.join(SITES, name);
  rmSync(directory, { recursive: true, force: true });
  writeFiles(directory, files);
  return directory;
}

const SHARED_SITES = {
  example: { source: 'example-site', prefix: '', isOnline: true },
  markdown: { source: 'tests/markdown-site', prefix: '', isOnline: true },
  fixture: { source: 'tests/fixture-site', prefix: '/docs', isOnline: false },
};

/** `ONLY_PAGES=blocks,live` builds no other page of the fixture site, for work on one test. */
function isWanted(file) {
  const page = /fixture-site[\\/]src[\\/]pages[\\/]([^.]+)\.\w+$/.exec(file)?.[1];
  if (page && process.env.ONLY_PAGES) return process.env.ONLY_PAGES.split(',').includes(page);
  return !/[\\/](\.cache|public|node_modules)$/.test(file);
}

async function buildShared(name) {
  const { source, prefix, isOnline } = SHARED_SITES[name];
  const directory = newSite(name);
  cpSync(source, directory, { recursive: true, filter: isWanted });
  const services = await mockServices();
  const env = {
    CODE_FENCES_OFFLINE: isOnline ? '0' : '1',
    BUNDLEPHOBIA_ORIGIN: services.origin,
    GEOCODER_ORIGIN: services.origin,
  };
  const args = prefix ? ['--prefix-paths'] : [];
  const output = await build(directory, { args, env, cache: false }).finally(services.close);
  return { directory, prefix, output, requests: services.requests };
}

/**
 * Builds a site for the first test file that asks. Files in other workers wait for its result,
 * and if the build failed, they fail with it and do not try again.
 */
export async function sharedSite(name) {
  const lock = path.join(SITES, 'shared', name);
  const result = path.join(lock, 'result.json');
  if (tryLock(lock)) {
    const built = await buildShared(name).catch((error) => ({ failure: error.message }));
    // Renamed into place, so that no worker reads half of it.
    writeFiles(lock, { 'partial.json': JSON.stringify(built) });
    renameSync(path.join(lock, 'partial.json'), result);
  }
  while (!existsSync(result)) await pause(200);
  const { failure, ...site } = JSON.parse(readFileSync(result, 'utf8'));
  if (failure) throw new Error(failure);
  return site;
}

/** Of several processes that make the same folder, exactly one succeeds. */
function tryLock(folder) {
  mkdirSync(path.dirname(folder), { recursive: true });
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

export const readPage = (directory, page) =>
  readFileSync(path.join(directory, 'public', page, 'index.html'), 'utf8');
