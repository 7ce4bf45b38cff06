import { serialize } from 'node:v8';
import { digest } from '../tasks/inputs.js';

/** Empty until the work has been done. */
export interface Slot<Value> {
  value?: Value;
}

/**
 * The work on single fences that one compile of a post leaves for the next. webpack compiles an MDX
 * post for the browser and again for the server, and an author's save changes few fences or none.
 */
export class Memo {
  private readonly slots = new Map<string, Slot<unknown>>();
  private readonly earlierSlots: ReadonlyMap<string, Slot<unknown>> | undefined;

  /** Of what `earlier` holds, the next memo gets only what this compile asks for. */
  constructor(earlier?: Memo) {
    this.earlierSlots = earlier?.slots;
  }

  /** `input` is all that the value depends on, besides the site's settings. */
  slotFor<Value>(input: unknown): Slot<Value> {
    let key: string;
    try {
      key = digest(serialize(input));
    } catch {
      // It holds a function, which cannot be compared.
      return {};
    }
    const slot = this.slots.get(key) ?? this.earlierSlots?.get(key) ?? {};
    this.slots.set(key, slot);
    return slot as Slot<Value>;
  }
}
