import { executionAsyncId } from 'node:async_hooks';
import process from 'node:process';
import { createContext, Script } from 'node:vm';
import { isTimeOut } from '../../compiler/fence/time-limit.js';
import { LOOP_MILLISECONDS, stoppedLoop } from '../../live/script/run/environment.js';
import { describeError, type Fault } from '../../live/script/run/format-value.js';
import { unwindAsyncStack } from '../internals/node.js';
import { confine } from './confinement.js';
import { needsBrowser } from './needs-browser.js';

/** Timeouts for code that has no loop guards, such as a library's. A large package takes seconds to load. */
const [RUN_SECONDS, LOAD_SECONDS] = [5, 20];
const callStep = new Script('__step()');

interface Limit {
  seconds: number;
  /** In milliseconds. */
  spent: number;
}

let count = 0;

function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** One example's run on the server, in steps that can neither throw nor hang. */
export class DryRun {
  /**
   * The example's own globals and queue of promises. Each step empties that queue, so `await` needs
   * no waiting, and what the last step leaves behind never runs.
   */
  readonly realm = createContext({}, { microtaskMode: 'afterEvaluate' });
  /** What stack traces call the example. */
  readonly filename = `live-example-${++count}.js`;
  /** Whether it has read a missing global of the browser's in a way that does not throw. */
  hasMissedBrowser = false;
  /** Set by the first thing to go wrong. Without a fault, the example is left to the browser. */
  ending: { fault?: Fault } | undefined;
  private readonly running: Limit = { seconds: RUN_SECONDS, spent: 0 };
  private loopsBegan: { clock: number; processor: number } | undefined;

  /** Gives nothing once the run has ended. `isHandled` says that the example catches its errors. */
  step<Result>(work: () => Result, isHandled = false): Result | undefined {
    return this.within(this.running, work, isHandled);
  }

  /** A step that loads a module. */
  load<Result>(work: () => Result): Result | undefined {
    return this.within({ seconds: LOAD_SECONDS, spent: 0 }, work, false);
  }

  private within<Result>(limit: Limit, work: () => Result, isHandled: boolean): Result | undefined {
    if (this.ending) return undefined;
    let result: Result | undefined;
    this.loopsBegan = undefined;
    this.realm.__step = () => {
      const began = performance.now();
      try {
        result = work();
      } catch (thrown) {
        if (isHandled) this.ending ??= {};
        this.end(thrown);
      }
      limit.spent += performance.now() - began;
    };
    const asyncId = executionAsyncId();
    try {
      const timeout = Math.max(Math.ceil(limit.seconds * 1000 - limit.spent), 1);
      confine(this, () => void callStep.runInContext(this.realm, { timeout }));
    } catch (error) {
      unwindAsyncStack(asyncId);
      const message = `It ran for more than ${limit.seconds} seconds, and was stopped.`;
      this.ending ??= { fault: { message: isTimeOut(error) ? message : String(error) } };
    }
    return this.ending ? undefined : result;
  }

  readonly end = (thrown: unknown): void => {
    const { name, stack } = Object(thrown) as Partial<Error>;
    const isExcused = needsBrowser(thrown) || (this.hasMissedBrowser && name === 'TypeError');
    const line = parseInt(String(stack).split(`${this.filename}:`)[1] ?? '') || undefined;
    this.ending ??= isExcused ? {} : { fault: describeError(thrown, line) };
  };

  /** The browser's loop guard, but in processor time, so that a busy machine does not fail a loop. */
  readonly tick = (line: number): void => {
    const began = (this.loopsBegan ??= { clock: Date.now(), processor: processorMilliseconds() });
    const elapsed = Date.now() - began.clock;
    if (elapsed <= LOOP_MILLISECONDS) return;
    // Stop it before the timeout does, which could not name the line.
    const isLate = elapsed > (RUN_SECONDS - 1) * 1000;
    if (!isLate && processorMilliseconds() - began.processor <= LOOP_MILLISECONDS) return;
    const error = stoppedLoop(line);
    this.end(error);
    throw error;
  };
}
