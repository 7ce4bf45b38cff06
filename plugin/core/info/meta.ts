import type { FenceMeta } from '../view/types.js';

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
