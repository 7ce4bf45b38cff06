import { parentPort, workerData } from 'node:worker_threads';
import { OptionError } from '../../options/site-files.js';
import { findShiki } from './installed-shiki.js';
import { makeProfile } from './profile.js';
import { resolveTheme, type ResolvedTheme } from './resolved-theme.js';
import { createScanner, type Scanner } from './scanner.js';
import type { Reply, Request, ThreadSetup } from './shiki-thread.js';
import { TokenCache } from './token-cache.js';

const { directories, theme, cacheDirectory } = JSON.parse(workerData as string) as ThreadSetup;
const shiki = findShiki(directories);
const cache = new TokenCache(cacheDirectory);
let resolved: ResolvedTheme | undefined;
let scanner: Scanner | undefined;

async function answer(request: Request): Promise<unknown> {
  resolved ??= await resolveTheme(shiki, theme);
  if (request === 'profile') return makeProfile(shiki, resolved);

  // webpack compiles a page as two modules at once, and both ask.
  const known = cache.read(...request);
  if (known) return known;
  scanner ??= await createScanner(
    shiki,
    new Map((await makeProfile(shiki, resolved)).languages),
    resolved,
  );
  const lines = await scanner(...request);
  cache.write(...request, lines);
  return lines;
}

function failure(error: Error & { code?: string }): Reply {
  return { error, code: error.code, isOptionError: error instanceof OptionError };
}

let latest = Promise.resolve();
parentPort!.on('message', (request: Request) => {
  latest = latest
    .then(() => answer(request))
    .then((value): Reply => ({ value }), failure)
    .then((reply) => parentPort!.postMessage(reply));
});
