import { readCache, writeCache } from './cache.js';
import { askService, type Answer } from './service.js';
import type { Context, Finding, PackageSize } from './types.js';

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
  const asked = askService(spec, { origin, timeout: options.timeout ?? 15_000, signal });
  answers.set(spec, asked);
  // `gatsby develop` outlasts a pause.
  void asked.then(({ pause }) =>
    setTimeout(() => answers.delete(spec), Math.min(pause, DAY)).unref(),
  );
  return asked;
}

/** Bundlephobia's figures: from the cache while they are fresh, or when no new ones can be had. */
export async function publishedSize(
  spec: string,
  origin: string,
  context: Context,
): Promise<Finding> {
  const cached = readCache<Entry>(spec, context);
  const { maxAge = DAY } = context.options;
  const isFresh = cached?.origin === origin && Date.now() - cached.fetchedAt < maxAge;
  if (isFresh || context.offline) return { size: cached?.size };

  const { size, failure } = await answerFor(spec, origin, context);
  if (size) writeCache(spec, { origin, fetchedAt: Date.now(), size }, context);
  return { size: size ?? cached?.size, failure };
}
