import { stateOf, type InputRecord } from './inputs.js';

const MIN_PAUSE_MILLISECONDS = 200;
const MAX_PAUSE_MILLISECONDS = 2000;
/** Between those bounds, a pause is this many times as long as the poll before it. */
const PAUSE_PER_POLL = 50;

/**
 * Says when the inputs of a result no longer hold. It polls, and compares with the states that the
 * result recorded. So it also sees a change made before the watch began, a file in a folder that does
 * not exist yet, and one in `node_modules`, all of which a watcher of events would miss.
 */
export class InputWatcher {
  private readonly watches = new Map<string, { files: InputRecord['files']; call: () => void }>();
  private isPolling = false;

  /** Calls `onChange` once. A later watch with the same key replaces this one. */
  watch(key: string, { files }: InputRecord, onChange: () => void): void {
    if (Object.keys(files).length === 0) return void this.watches.delete(key);
    this.watches.set(key, { files, call: onChange });
    if (!this.isPolling) this.pollAfter(MIN_PAUSE_MILLISECONDS);
  }

  private pollAfter(milliseconds: number): void {
    this.isPolling = true;
    setTimeout(() => this.poll(), milliseconds).unref();
  }

  private poll(): void {
    const start = performance.now();
    const states = new Map<string, string>();
    const hasChanged = ([file, state]: [string, string]): boolean => {
      if (!states.has(file)) states.set(file, stateOf(file));
      return states.get(file) !== state;
    };
    const changed = Array.from(this.watches).filter(([, { files }]) =>
      Object.entries(files).some(hasChanged),
    );
    for (const [key] of changed) this.watches.delete(key);

    const pause = Math.min((performance.now() - start) * PAUSE_PER_POLL, MAX_PAUSE_MILLISECONDS);
    this.pollAfter(Math.max(pause, MIN_PAUSE_MILLISECONDS));
    for (const [, { call }] of changed) call();
  }
}
