import { CALLOUT, magicWords } from '../../core/lines/comment-rules.js';
import type { BlockView } from '../../core/view/types.js';
import type { Fence } from './read-fence.js';

export const mayHaveDirectives = ({ code, info: { comments } }: Fence): boolean =>
  /highlight-|hide-|\[!code /.test(code) ||
  magicWords(comments?.magic).some((word) => code.includes(word)) ||
  (comments?.list !== undefined && CALLOUT.test(code));

/** A fence's text without directives and hidden lines. Where it has none, signs and prompts stay. */
export const excerptOf = (fence: Fence, view: BlockView): string =>
  mayHaveDirectives(fence) ? (view.text ?? fence.code) : fence.code;
