import type { FenceMeta } from '../view/types.js';

/** An attribute's value in any spelling. `name` is in lower case, without `-` and `_`. */
export function attributeOf(meta: FenceMeta = {}, name: string): FenceMeta[string] {
  return Object.entries(meta)
    .filter(([key]) => key.toLowerCase().replace(/[-_]/g, '') === name)
    .pop()?.[1];
}
