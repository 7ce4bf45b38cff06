import path from 'node:path';
import type { FenceLoad, LoadContext } from '../../render/custom-fences/types.js';
import { digest, readEntry, writeEntry } from '../../build/loads/json-file.js';
import { quote } from '../../core/problem.js';
import { fetchSize } from './service.js';
import type { BundlephobiaOptions, PackageRow, PackageSize } from './types.js';

const CONCURRENCY = 2;
const ENTRY_VERSION = 1;
const DAY = 24 * 60 * 60 * 1000;
const PACKAGE = /^(?:@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*(?:@[\w.^~<>=*|+ -]+)?$/;

type Context = LoadContext<BundlephobiaOptions>;

interface Entry {
  origin: string;
  fetchedAt: number;
  size: PackageSize;
}

/** A package that stands in several fences is asked for once, even when that fails. */
const requests = new Map<string, Promise<PackageSize>>();

async function sizeOf(
  spec: string,
  origin: string,
  context: Context,
): Promise<PackageSize | undefined> {
  const { timeout = 15_000, maxAge = DAY } = context.options;
  const file = path.join(context.cacheDirectory, `${digest(spec)}.json`);
  const cached = readEntry<Entry>(file, ENTRY_VERSION);
  const isFresh = cached?.origin === origin && Date.now() - cached.fetchedAt < maxAge;
  if (isFresh || context.offline) return cached?.size;

  try {
    if (!requests.has(spec)) requests.set(spec, fetchSize(spec, origin, timeout, context.signal));
    const size = await requests.get(spec)!;
    if (!writeEntry(file, ENTRY_VERSION, { origin, fetchedAt: Date.now(), size })) {
      context.warn('The cache cannot be written. Check the `cacheDirectory` option.');
    }
    return size;
  } catch (error) {
    const shown = cached ? 'earlier figures are' : 'a link is';
    context.warn(
      `No size for ${quote(spec)} (${(error as Error).message}), so ${shown} shown. The next build tries again.`,
    );
    return cached?.size;
  }
}

const load: FenceLoad<PackageRow[], BundlephobiaOptions> = async ({ code }, context) => {
  // Figures age one by one, in a cache of their own.
  context.doNotCache();
  const origin = (context.options.origin ?? 'https://bundlephobia.com').replace(/\/+$/, '');
  const rows = code
    .split('\n')
    .map((line): PackageRow => ({ written: line.trim() }))
    .filter(({ written }) => written);

  const waiting = rows.values();
  const work = async (): Promise<void> => {
    for (const row of waiting) {
      if (!PACKAGE.test(row.written)) {
        context.warn(
          `${quote(row.written)} is not a package. Write one name or name@version on each line.`,
        );
        continue;
      }
      row.size = await sizeOf(row.written, origin, context);
      const spec = row.size ? `${row.size.name}@${row.size.version}` : row.written;
      row.page = `${origin}/package/${encodeURIComponent(spec).replace(/%40/g, '@').replace('%2F', '/')}`;
    }
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  return rows;
};

export default load;
