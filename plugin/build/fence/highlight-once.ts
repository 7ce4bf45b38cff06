/* webpack compiles each MDX post for the browser, and then again for the server. */
import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '../../core/problem.js';
import type { BlockView } from '../../core/view/types.js';
import { featuresOf, type FeatureName } from '../../render/features/features.js';
import { asksForTypes } from '../twoslash/check-fence.js';
import { highlightAll } from './highlight.js';
import type { Post } from './post.js';
import type { Fence } from './read-fence.js';
import type { CompileSettings } from './types.js';

/** A highlighted fence without its lines, which are many times the size of its view. */
export interface Summary {
  view: BlockView;
  features: FeatureName[];
  problems: Problem[];
}

interface Batch {
  /** All that the summaries depend on, besides the settings. */
  input: { fences: readonly Fence[]; paths: string[] };
  summaries: Summary[];
  addedPaths: string[];
}

const batchesOfSites = new WeakMap<CompileSettings, Map<string, Batch>>();

/** As `highlightAll`, but keeps the result until the same fences of the same post come once more. */
export async function highlightOnce(fences: readonly Fence[], post: Post): Promise<Summary[]> {
  const { origin, settings, paths } = post;
  // Markdown is compiled once. Types depend on other files, and have a cache of their own.
  if (!fences[0] || !origin.isTrusted || fences.some(asksForTypes)) return summarise(fences, post);

  const batches = batchesOfSites.get(settings) ?? new Map<string, Batch>();
  batchesOfSites.set(settings, batches);
  const key = `${origin.file}:${fences[0].line}`;
  const input = { fences, paths: [...paths] };
  const earlier = batches.get(key);
  batches.delete(key);
  if (earlier && isDeepStrictEqual(earlier.input, input)) {
    paths.push(...earlier.addedPaths);
    return earlier.summaries;
  }
  const summaries = await summarise(fences, post);
  batches.set(key, { input, summaries, addedPaths: paths.slice(input.paths.length) });
  return summaries;
}

async function summarise(fences: readonly Fence[], post: Post): Promise<Summary[]> {
  const blocks = await highlightAll(fences, post);
  return blocks.map((built) => ({
    view: built.view,
    features: featuresOf(built),
    problems: built.problems,
  }));
}
