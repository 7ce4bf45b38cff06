import { quote } from '../problem.js';
import type { FenceMeta } from '../view/types.js';
import { isSwitch } from './attributes.js';

/** A message for each switch that is neither true nor false, such as `wrap=no`. */
export const unclearSwitches = (meta: FenceMeta): string[] =>
  Object.entries(meta)
    .filter(([key, value]) => typeof value === 'string' && value !== '' && isSwitch(key))
    .map(([key, value]) => `${quote(`${key}=${value}`)} counts as true. Write true or false.`);
