/* An example runs again after each edit, so what the run before has started must end. */
import type { Callback, Contain } from './contained-react.js';
import type { Scope } from './scope.js';

const SCHEDULERS = {
  setTimeout: 'clearTimeout',
  setInterval: 'clearInterval',
  requestAnimationFrame: 'cancelAnimationFrame',
  requestIdleCallback: 'cancelIdleCallback',
};
const OBSERVERS = ['IntersectionObserver', 'MutationObserver', 'ResizeObserver'];

export const TRACKED_NAMES = [...Object.keys(SCHEDULERS), ...OBSERVERS, 'addEventListener'];

type Observer = new () => { observe(...parameters: unknown[]): void; disconnect(): void };
type ListenerParameters = Parameters<EventTarget['addEventListener']>;

const globals = globalThis as unknown as Record<string, unknown>;

/** One run's versions of the globals that schedule, observe or listen. */
export class TrackedGlobals {
  /** Only those that this engine has, so that an example's own test for one stays true. */
  readonly names: Record<string, unknown> = {};
  isDisposed = false;
  private readonly cleanUps = new Set<() => void>();

  constructor(private readonly contain: Contain) {
    for (const [start, cancel] of Object.entries(SCHEDULERS))
      if (globals[start]) this.names[start] = this.scheduler(start, cancel);
    for (const name of OBSERVERS)
      if (globals[name]) this.names[name] = this.observer(globals[name] as Observer);
    if (globals.addEventListener) this.names.addEventListener = this.listenerAdder(globalThis);
  }

  /**
   * Stands in for the object in `window.setInterval` or `document.addEventListener`. The variables
   * themselves must stay the real objects, which examples compare and pass to the browser.
   */
  readonly standIn = (object: unknown): unknown => {
    if (object === globalThis) return this.names;
    const isNode = typeof Node !== 'undefined' && object instanceof Node;
    return isNode ? ({ addEventListener: this.listenerAdder(object) } satisfies Scope) : object;
  };

  dispose(): void {
    this.isDisposed = true;
    this.cleanUps.forEach((cleanUp) => cleanUp());
    this.cleanUps.clear();
  }

  private scheduler(start: string, cancel: string): unknown {
    return (callback: Callback, ...rest: unknown[]): unknown => {
      if (this.isDisposed) return 0;
      const cleanUp = (): void => void (globals[cancel] as Callback)(id);
      const call: Callback = (...parameters) => {
        // An animation would otherwise add sixty of these a second.
        if (start !== 'setInterval') this.cleanUps.delete(cleanUp);
        return this.contain(callback)(...parameters);
      };
      const id = (globals[start] as Callback)(call, ...rest);
      this.cleanUps.add(cleanUp);
      return id;
    };
  }

  private observer(Native: Observer): Observer {
    const { cleanUps } = this;
    const isDisposed = (): boolean => this.isDisposed;
    return class extends Native {
      readonly #cleanUp = (): void => this.disconnect();

      override observe(...parameters: unknown[]): void {
        if (isDisposed()) return;
        super.observe(...parameters);
        cleanUps.add(this.#cleanUp);
      }

      override disconnect(): void {
        super.disconnect();
        cleanUps.delete(this.#cleanUp);
      }
    };
  }

  private listenerAdder(target: EventTarget): unknown {
    return (...parameters: ListenerParameters): void => {
      if (this.isDisposed) return;
      target.addEventListener(...parameters);
      this.cleanUps.add(() => target.removeEventListener(...parameters));
    };
  }
}
