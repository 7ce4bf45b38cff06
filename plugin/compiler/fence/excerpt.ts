import { mayHaveDirectives } from '../../core/block.js';
import type { BlockView } from '../../core/view/types.js';
import type { Fence } from './read-fence.js';

/** A fence's text without directives and hidden lines. Where it has none, signs and prompts stay. */
export const excerptOf = (fence: Fence, view: BlockView): string =>
  mayHaveDirectives(fence.code, fence.info) ? (view.text ?? fence.code) : fence.code;
