import type { Attribute } from '../../core/info/attributes.js';
import type { Feature } from '../../render/block/types.js';

export const NPM2YARN: Attribute = { names: 'npm2yarn', isSwitch: true };

/** Its build step makes ordinary tabs, so no page needs any more of it. */
export const npm2yarn: Feature = { attributes: [NPM2YARN], isNeededBy: [], css: '' };
