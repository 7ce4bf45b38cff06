import type { Problem } from '../../core/problem.js';
import type { BlockView } from '../../core/view/types.js';
import { featuresOf, type FeatureName } from '../../features/features.js';
import { highlightAll } from './highlight.js';
import type { Post } from './post.js';
import type { Fence } from './read-fence.js';

/** A highlighted fence without its lines, which are many times the size of its view. */
export interface Summary {
  view: BlockView;
  features: FeatureName[];
  problems: Problem[];
}

export type Summarise = (fences: readonly Fence[], post: Post) => Promise<Summary[]>;

export const summarise: Summarise = async (fences, post) =>
  (await highlightAll(fences, post)).map((built) => ({
    view: built.view,
    features: featuresOf(built),
    problems: built.problems,
  }));
