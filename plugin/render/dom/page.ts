/* What the scripts of blocks share: finding an event's element, the viewport, and `localStorage`. */

/** The element at or around an event's target that matches. */
export const closest = (target: EventTarget | null, selector: string): HTMLElement | null =>
  target instanceof Element ? target.closest(selector) : null;

/** Acts once, when the element nears the viewport. Gives the function that stops waiting. */
export function whenNear(element: Element, act: () => void): (() => void) | void {
  if (typeof IntersectionObserver !== 'function') return act();
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      act();
    },
    { rootMargin: '600px' },
  );
  observer.observe(element);
  return () => observer.disconnect();
}

/** Makes a change to the page's layout, and scrolls so that `anchor` stays where the reader saw it. */
export function keepInPlace(anchor: Element, change: () => void): void {
  const { top } = anchor.getBoundingClientRect();
  change();
  const moved = anchor.getBoundingClientRect().top - top;
  // Even a scroll by nothing would end a smooth one that is under way.
  if (moved) scrollBy({ top: moved, behavior: 'instant' });
}

interface StoredChoice<Value> {
  /** `undefined` until the reader has chosen. */
  get(): Value | undefined;
  set(value: Value): void;
}

const STORAGE_VERSION = 1;

/**
 * A reader's choice, kept in `localStorage` as `{ version, [field]: value }`. `parse` gives nothing
 * for a value of the wrong shape. Where storage is refused, the choice lasts for this visit.
 */
export function storedChoice<Value>(
  name: string,
  field: string,
  parse: (stored: unknown) => Value | undefined,
): StoredChoice<Value> {
  const key = `gatsby-plugin-code-fences:${name}`;
  let chosen: Value | undefined;
  const read = (): Value | undefined => {
    try {
      const stored = JSON.parse(localStorage.getItem(key) ?? '') as Record<string, unknown>;
      return stored.version === STORAGE_VERSION ? parse(stored[field]) : undefined;
    } catch {
      return undefined;
    }
  };
  return {
    get: () => (chosen ??= read()),
    set(value) {
      chosen = value;
      try {
        localStorage.setItem(key, JSON.stringify({ version: STORAGE_VERSION, [field]: value }));
      } catch {
        // `chosen` has it.
      }
    },
  };
}
