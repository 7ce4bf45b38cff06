import type { FenceMeta } from '../../core/view/types.js';

/** An attribute's value in any spelling. `name` is in lower case, without `-` and `_`. */
export function attributeOf(meta: FenceMeta = {}, name: string): FenceMeta[string] {
  return Object.entries(meta)
    .filter(([key]) => key.toLowerCase().replace(/[-_]/g, '') === name)
    .pop()?.[1];
}

/** A block's id, from `<Code>` or from its fence. */
export function idOf({ id, meta }: { id?: string; meta?: FenceMeta }): string | undefined {
  const written = id ?? attributeOf(meta, 'id');
  return (typeof written === 'string' && written) || undefined;
}
