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
      // Not V8's `serialize`, which writes equal values differently, by how it happens to store them.
      key = digest(JSON.stringify(input, refuseLoss));
    } catch {
      // It holds something that cannot be compared, such as a function.
      return {};
    }
    const slot = this.slots.get(key) ?? this.earlierSlots?.get(key) ?? {};
    this.slots.set(key, slot);
    return slot as Slot<Value>;
  }
}

/** A replacer that throws for what JSON would not tell apart. */
function refuseLoss(key: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value);
  if (Number.isFinite(value) || /\b(?:Object|Array|String|Boolean|Null|Undefined)]/.test(kind))
    return value;
  throw new TypeError(`${key} is not plain data`);
}
