import type { Attribute } from '../../core/info/attributes.js';
import type { Feature } from '../../render/block/types.js';

/** Any value but `true` and `false` is a block's `id`. */
export const SINCE: Attribute = {
  names: 'since',
  isSwitch: true,
  otherValues: /./,
  isLenient: true,
};

/** Its build step highlights lines as a range does, so no page needs any more of it. */
export const since: Feature = { attributes: [SINCE], isNeededBy: [], css: '' };
