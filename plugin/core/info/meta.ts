import type { FenceMeta } from '../view/types.js';

/** An attribute's value in any spelling. `name` is in lower case, without `-` and `_`. */
export function attributeOf(meta: FenceMeta = {}, name: string): FenceMeta[string] {
  return Object.entries(meta)
    .filter(([key]) => key.toLowerCase().replace(/[-_]/g, '') === name)
    .pop()?.[1];
}

/** Keeps the keys as written, but finds them in any letter case. */
export function ignoringCase(meta: FenceMeta = {}): FenceMeta {
  return new Proxy(meta, {
    get(target, key) {
      const written =
        typeof key === 'string' && !(key in target)
          ? Object.keys(target).find((name) => name.toLowerCase() === key.toLowerCase())
          : undefined;
      return Reflect.get(target, written ?? key) as unknown;
    },
  });
}
