import type { Attribute } from '../../core/info/attributes.js';
import type { Feature } from '../../render/block/types.js';

export const TITLE_FROM_COMMENT: Attribute = { names: 'titleFromComment', isSwitch: true };

/** Its build step makes an ordinary title, so no page needs any more of it. */
export const titleFromComment: Feature = {
  attributes: [TITLE_FROM_COMMENT],
  isNeededBy: [],
  css: '',
};
