import type { FenceMeta } from '../view/types.js';

/** Letter case, dashes and `_` do not count in an attribute's key. */
export const normaliseKey = (key: string): string =>
  key.toLowerCase().replace(/[-_\u2010-\u2015]/g, '');

/** The last value given under any of an attribute's `names`, which have spaces between them. */
export function attributeOf(meta: FenceMeta = {}, names: string): FenceMeta[string] {
  const spellings = normaliseKey(names).split(' ');
  return Object.entries(meta)
    .filter(([key]) => spellings.includes(normaliseKey(key)))
    .pop()?.[1];
}

/** Whether a switch that is off by default is on: any value but `false` counts. */
export const isOn = (meta: FenceMeta, names: string): boolean =>
  (attributeOf(meta, names) ?? false) !== false;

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
