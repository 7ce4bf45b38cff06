/* webpack compiles each MDX post for the browser, and then again for the server. */
import { isDeepStrictEqual } from 'node:util';
import { BUILD_STEPS } from '../../features/compile.js';
import { highlightFences, type HighlightedFence } from '../fence/highlight.js';
import type { Post } from '../fence/post.js';
import type { Fence } from '../fence/read-fence.js';
import type { CompileSettings } from '../fence/types.js';
import type { InputRecord } from '../tasks/inputs.js';

interface Batch {
  /** All that the results depend on, besides the settings. */
  input: { fences: readonly Fence[]; paths: string[] };
  results: HighlightedFence[];
  addedPaths: string[];
  /** Highlighting reads no file, but may use the cache or run out of time. */
  inputs: InputRecord;
}

const batchesOfSites = new WeakMap<CompileSettings, Map<string, Batch>>();

/** Keeps the result until the same fences of the same post come once more. */
export async function highlightOnce(
  fences: readonly Fence[],
  post: Post,
): Promise<HighlightedFence[]> {
  const { origin, settings, paths } = post;
  // A feature's edit may depend on other files, and has a cache of its own.
  const isEdited = (fence: Fence): boolean => BUILD_STEPS.some((step) => step.edits?.(fence));
  if (fences.length === 0 || fences.some(isEdited)) return highlightFences(fences, post);

  const batches = batchesOfSites.get(settings) ?? new Map<string, Batch>();
  batchesOfSites.set(settings, batches);
  const key = origin.file!;
  const input = { fences, paths: [...paths] };
  const earlier = batches.get(key);
  batches.delete(key);
  if (earlier && isDeepStrictEqual(earlier.input, input)) {
    paths.push(...earlier.addedPaths);
    post.inputs.add(earlier.inputs);
    return earlier.results;
  }
  const results = await highlightFences(fences, post);
  const inputs = { ...post.inputs.toRecord(), files: {} };
  batches.set(key, { input, results, inputs, addedPaths: paths.slice(input.paths.length) });
  return results;
}
