import type { Attribute } from '../../core/info/attributes.js';
import type { Feature } from '../../render/block/types.js';

export const DIFF_WORDS: Attribute = { names: 'diffWords', isSwitch: true };

/** Its build step makes ordinary marks, so no page needs any more of it. */
export const diffWords: Feature = { attributes: [DIFF_WORDS], isNeededBy: [], css: '' };
