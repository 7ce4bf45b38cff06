import { executionAsyncId } from 'node:async_hooks';
import process from 'node:process';
import { promiseHooks } from 'node:v8';
import { createContext, Script } from 'node:vm';
import { isTimeOut } from '../../compiler/fence/time-limit.js';
import { LOOP_MILLISECONDS, stoppedLoop } from '../../live/script/run/environment.js';
import { describeError, type Fault } from '../../live/script/run/format-value.js';
import { LeftToBrowser, needsBrowser } from './needs-browser.js';

/** Timeouts for code that has no loop guards, such as a library's. A large package takes seconds to load. */
const [RUN_SECONDS, LOAD_SECONDS] = [5, 20];
/** Each timeout starts a thread, which would slow a loop until its guard stopped it. */
const MAX_TIMED_CALLS = 500;

/** Only a script can have a timeout. These run in a context of their own, apart from any example. */
const helper = createContext({}, { microtaskMode: 'afterEvaluate' });
const callNow = new Script('work()');
const callInPromise = new Script('Promise.resolve().then(() => work())');
/** Running any script in a realm empties that realm's queue of promise callbacks. */
const emptyScript = new Script('');

let count = 0;

/** Whether async hooks are on, as under React 19 before Node 24. A promise's callback then has its own id. */
export function arePromisesTracked(): boolean {
  let inside = NaN;
  helper.work = () => (inside = executionAsyncId());
  callInPromise.runInContext(helper);
  return inside !== executionAsyncId();
}

function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** One example's run on the server, in steps that neither throw nor go on for ever. */
export class DryRun {
  /**
   * The example's own globals and queue of promises. Each step empties that queue, so `await` needs
   * no waiting, and what the last step leaves behind never runs.
   */
  readonly realm = createContext({}, { microtaskMode: 'afterEvaluate' });
  /** What stack traces call the example. */
  readonly filename = `live-example-${++count}.js`;
  /** Whether it has read a browser's global without throwing, as `globalThis.document` does. */
  hasMissedBrowser = false;
  /** Whether code outside the realm, such as an import's, has started work that outlasts the run. */
  hasLeftWork = false;
  /** Set by the first thing to go wrong. Without a fault, the example is left to the browser. */
  ending: { fault?: Fault } | undefined;
  /** In milliseconds, by all steps but those that load modules. */
  private spent = 0;
  private limit = { seconds: RUN_SECONDS, deadline: 0 };
  private isUnderTimeout = false;
  private timedCalls = 0;
  private loopsBegan: { clock: number; processor: number } | undefined;

  /** Runs `work`, unless the run has ended. With `isHandled`, the example has its own error boundary. */
  step<Result>(work: () => Result, isHandled = false): Result | undefined {
    const began = performance.now();
    this.limit = { seconds: RUN_SECONDS, deadline: began + RUN_SECONDS * 1000 - this.spent };
    const result = this.run(work, isHandled);
    this.spent += performance.now() - began;
    return result;
  }

  /** A step that loads a module. */
  load<Result>(work: () => Result): Result | undefined {
    this.limit = { seconds: LOAD_SECONDS, deadline: performance.now() + LOAD_SECONDS * 1000 };
    return this.run(work, false);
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
    if (Date.now() - began.clock <= LOOP_MILLISECONDS) return;
    // Stop it before the timeout does, which could not name the line.
    const isLate = performance.now() > this.limit.deadline - 1000;
    if (!isLate && processorMilliseconds() - began.processor <= LOOP_MILLISECONDS) return;
    const error = stoppedLoop(line);
    this.end(error);
    throw error;
  };

  /** Makes a call from inside a promise's callback, under a timeout if the callback has none. */
  readonly timed = (call: () => unknown): unknown => {
    if (this.ending) throw new LeftToBrowser();
    const needsTimeout = !this.isUnderTimeout && ++this.timedCalls <= MAX_TIMED_CALLS;
    return needsTimeout ? this.withTimeout(call) : call();
  };

  private run<Result>(work: () => Result, isHandled: boolean): Result | undefined {
    if (this.ending) return undefined;
    let result: Result | undefined;
    this.loopsBegan = undefined;
    const resources = process.getActiveResourcesInfo().length;
    const stopHandling = this.handleRejections();
    try {
      this.withTimeout(() => {
        try {
          result = work();
        } catch (thrown) {
          if (isHandled) this.ending ??= {};
          this.end(thrown);
        }
      });
      if (this.ending) return undefined;
      const runCallbacks = (): unknown => emptyScript.runInContext(this.realm);
      // Node aborts if a timeout cuts short a callback that async hooks track. A timeout that starts
      // and ends inside the callback is safe, so those rely on `timed`.
      if (arePromisesTracked()) runCallbacks();
      else this.withTimeout(runCallbacks);
    } catch (error) {
      this.ending ??= { fault: { message: String(error) } };
    } finally {
      stopHandling();
      this.hasLeftWork ||= process.getActiveResourcesInfo().length > resources;
    }
    return this.ending ? undefined : result;
  }

  private withTimeout(work: () => unknown): unknown {
    const { seconds, deadline } = this.limit;
    const timeout = Math.max(Math.ceil(deadline - performance.now()), 1);
    helper.work = work;
    this.isUnderTimeout = true;
    try {
      return callNow.runInContext(helper, { timeout, displayErrors: false });
    } catch (error) {
      const message = `It ran for more than ${seconds} seconds, and was stopped.`;
      if (isTimeOut(error)) this.ending ??= { fault: { message } };
      throw error;
    } finally {
      this.isUnderTimeout = false;
    }
  }

  /**
   * Gives a handler to each new promise, since Gatsby ends the build at an unhandled rejection.
   * Returns the function that stops doing so.
   */
  private handleRejections(): () => void {
    let isAdding = false;
    return promiseHooks.onInit((promise) => {
      // `then` makes a promise too.
      if (isAdding) return;
      isAdding = true;
      this.hasLeftWork ||= promise instanceof Promise;
      try {
        void Promise.prototype.then.call(promise, undefined, () => {});
      } catch {
        // A subclass whose constructor takes other parameters.
      }
      isAdding = false;
    }) as () => void;
  }
}
