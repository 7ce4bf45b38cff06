import type { Problem } from '../../core/problem.js';
import { movedRuns } from '../../core/view/encode-runs.js';
import type { BlockView } from '../../core/view/types.js';
import { BUILD_STEPS } from '../../features/compile.js';
import { featuresOf, type FeatureName } from '../../features/features.js';
import { highlightAll, type Highlighted } from './highlight.js';
import { outlineOf, type Outline } from './live-fence.js';
import type { Slot } from './memo.js';
import type { Post } from './post.js';
import type { Fence } from './read-fence.js';

/** A highlighted fence without its lines, which are many times the size of its view. */
export interface HighlightedFence {
  view: BlockView;
  features: FeatureName[];
  problems: Problem[];
  /** Only for a live fence. */
  outline?: Outline;
}

type Kept = HighlightedFence & Pick<Highlighted, 'paths' | 'inputs'>;

/** Highlights the fences that the post's memo lacks. Gives all, with runs for the post's `paths`. */
export async function highlightChanged(
  fences: readonly Fence[],
  post: Post,
): Promise<HighlightedFence[]> {
  const asks = (hook: 'edits' | 'readsEarlier', fence: Fence): boolean =>
    BUILD_STEPS.some((step) => step[hook]?.(fence));
  const needsAllLines = fences.some((fence) => asks('readsEarlier', fence));
  const slots = fences.map((fence): Slot<Kept> => {
    // A feature's edit may depend on other files, and has a cache of its own.
    if (needsAllLines || asks('edits', fence)) return {};
    return post.memo?.slotFor({ ...fence, line: undefined }) ?? {};
  });
  const empty = slots.filter(({ value }) => !value);
  const changed = fences.filter((_, index) => !slots[index]!.value);
  (await highlightAll(changed, post)).forEach((built, index) => {
    empty[index]!.value = withoutLines(built);
  });

  return slots.map(({ value }) => {
    const { view, paths, inputs, ...rest } = value!;
    post.inputs.add(inputs);
    if (!view.runs) return { ...rest, view };
    return { ...rest, view: { ...view, runs: movedRuns(view.runs, paths, post.paths) } };
  });
}

function withoutLines(built: Highlighted): Kept {
  const { view, problems, paths, inputs, fence } = built;
  const outline = fence.info.live ? outlineOf(built) : undefined;
  return { view, features: featuresOf(built), problems, outline, paths, inputs };
}
