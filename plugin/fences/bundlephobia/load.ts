import type { FenceLoad } from '../../index.js';
import { readCache, writeCache } from './cache.js';
import { localSize } from './local-size.js';
import { askService, TOO_LATE, type Answer } from './service.js';
import {
  DEFAULT_TIMEOUT,
  type BundlephobiaOptions,
  type Context,
  type Finding,
  type PackageRow,
  type PackageSize,
} from './types.js';

const CONCURRENCY = 2;
const PACKAGE = /^(?:@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*(?:@[\w.^~<>=*|+ -]+)?$/;

async function sizeOf(
  spec: string,
  origin: string,
  context: Context,
): Promise<PackageSize | undefined> {
  const published = await publishedSize(spec, origin, context);
  const local = published.size ? {} : await localSize(spec, context);
  if (published.failure) {
    const fallback = local.size ? 'the size of the installed copy is' : 'a link is';
    const shown = published.size ? 'earlier figures are' : fallback;
    const advice =
      published.failure === TOO_LATE
        ? ' The service starts over each time, so if this lasts, raise `bundlephobia.timeout`.'
        : '';
    context.warn(
      `No size for \`${spec}\` (${published.failure}), so ${shown} shown. The next build tries again.${advice}`,
    );
  }
  if (local.failure) {
    context.warn(`The installed copy of \`${spec}\` cannot be measured: ${local.failure}`);
  }
  return published.size ?? local.size;
}

const load: FenceLoad<PackageRow[], BundlephobiaOptions> = async ({ code }, context) => {
  // Each package's figures have their own cache entry and age.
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
          `\`${row.written.slice(0, 80)}\` is not a package. Write one name or name@version on each line.`,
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

const DAY = 24 * 60 * 60 * 1000;

interface Entry {
  origin: string;
  fetchedAt: number;
  size: PackageSize;
}

/** A package that stands in several fences is asked for once, even when that fails. */
const answers = new Map<string, Promise<Answer>>();

function answerFor(spec: string, origin: string, { options, signal }: Context): Promise<Answer> {
  const known = answers.get(spec);
  if (known) return known;
  const asked = askService(spec, { origin, timeout: options.timeout ?? DEFAULT_TIMEOUT, signal });
  answers.set(spec, asked);
  // In `gatsby develop`, the package may be asked for again once its pause is over.
  void asked.then(({ pause }) =>
    setTimeout(() => answers.delete(spec), Math.min(pause, DAY)).unref(),
  );
  return asked;
}

/** Bundlephobia's figures: from the cache while they are fresh, or when no new ones can be had. */
async function publishedSize(spec: string, origin: string, context: Context): Promise<Finding> {
  const cached = readCache<Entry>(spec, context);
  const { maxAge = DAY } = context.options;
  const isFresh = cached?.origin === origin && Date.now() - cached.fetchedAt < maxAge;
  if (isFresh || context.offline) return { size: cached?.size };

  const { size, failure } = await answerFor(spec, origin, context);
  if (size) writeCache(spec, { origin, fetchedAt: Date.now(), size }, context);
  return { size: size ?? cached?.size, failure };
}
