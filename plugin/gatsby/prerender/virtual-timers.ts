import type { Callback } from '../../live/script/run/contained-react.js';

interface Timer {
  due: number;
  run: () => unknown;
  period?: number;
}

/** An example's timers, on a clock that moves only when it is told to. */
export class VirtualTimers {
  private now = 0;
  private count = 0;
  private readonly pending = new Map<number, Timer>();

  readonly globals = {
    setTimeout: this.starter(false),
    setInterval: this.starter(true),
    clearTimeout: (id: number): void => void this.pending.delete(id),
    clearInterval: (id: number): void => void this.pending.delete(id),
  };

  /** Moves the clock to the next timer, and gives what that runs. */
  next(): Timer['run'] | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.pending) if (!first || entry[1].due < first[1].due) first = entry;
    if (!first) return undefined;
    const [id, timer] = first;
    this.now = timer.due;
    if (timer.period === undefined) this.pending.delete(id);
    else timer.due += timer.period;
    return timer.run;
  }

  private starter(repeats: boolean): (callback: Callback, ...rest: unknown[]) => number {
    return (callback, milliseconds, ...parameters) => {
      const delay = Math.max(Number(milliseconds) || 0, 1);
      this.pending.set(++this.count, {
        due: this.now + delay,
        run: () => callback(...parameters),
        period: repeats ? delay : undefined,
      });
      return this.count;
    };
  }
}
