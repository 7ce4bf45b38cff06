/*
 * The modules that an example imports share Node's globals with the page. So a few of those are
 * wrapped: they refuse or do nothing when an example or one of its promises calls them, and work as
 * usual for all other code.
 * This keeps honest mistakes from harming a build. It is no sandbox.
 */
import { Socket } from 'node:net';
import process from 'node:process';
import { promiseHooks } from 'node:v8';
import { forgetLatestRequest } from '../internals/gatsby-html-renderer.js';
import { LeftToBrowser } from './needs-browser.js';

export interface Confined {
  /** Ends the example with this error, even if the example catches it. */
  end: (reason: unknown) => void;
}

type Method = (...parameters: unknown[]) => unknown;

/** The stack of running examples. `undefined` stands for any other code. */
const running: (Confined | undefined)[] = [];
/** The example that made each promise. */
const owners = new WeakMap<object, Confined>();
let isInstalled = false;

export function confine<Result>(example: Confined, work: () => Result): Result {
  if (!isInstalled) install();
  const depth = running.push(example) - 1;
  try {
    return work();
  } finally {
    // When a timeout stops a promise's callback, the `after` hook does not run.
    running.length = depth;
  }
}

/** Wraps a method, so that a call by an example runs `instead`. */
function divert(
  owner: object,
  name: string,
  instead: (example: Confined, original: Method) => unknown,
): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const apply = (method: Method, self: unknown, parameters: unknown[]): unknown => {
    const example = running.at(-1);
    return example ? instead(example, method) : Reflect.apply(method, self, parameters);
  };
  Reflect.set(owner, name, new Proxy(original as Method, { apply }));
}

function refuse(example: Confined, reason: Error): Error {
  example.end(reason);
  return reason;
}

function install(): void {
  isInstalled = true;
  followPromises();
  const offline = (example: Confined): Error =>
    refuse(example, new LeftToBrowser('A prerendered example cannot use the network.'));
  divert(globalThis, 'fetch', (example) => Promise.reject(offline(example)));
  divert(Socket.prototype, 'connect', (example) => {
    // Gatsby gives modules node-fetch for `fetch`, so their requests end here.
    forgetLatestRequest();
    throw offline(example);
  });
  divert(process, 'exit', (example) => {
    throw refuse(example, new Error('An example cannot call process.exit().'));
  });
  for (const name of Object.keys(console)) if (/^[a-z]/.test(name)) divert(console, name, () => {});

  divert(globalThis, 'queueMicrotask', () => {});
  const cancellers = {
    setTimeout: clearTimeout,
    setInterval: clearInterval,
    setImmediate: clearImmediate,
  };
  for (const [name, cancel] of Object.entries(cancellers)) {
    // A real timer, because libraries call its `unref`.
    divert(globalThis, name, (_example, start) => {
      const timer = start(() => {});
      (cancel as Method)(timer);
      return timer;
    });
  }
}

/** Tracks whose promise is running. `AsyncLocalStorage` would abort at a timeout: see `internals/node.ts`. */
function followPromises(): void {
  promiseHooks.createHook({
    init(promise) {
      const example = running.at(-1);
      if (!example) return;
      owners.set(promise, example);
      markHandled(promise);
    },
    before: (promise) => void running.push(owners.get(promise)),
    after: () => void running.pop(),
  });
}

/** Gatsby ends the build at an unhandled rejection, and no listener of ours could stop that. */
function markHandled(promise: Promise<unknown>): void {
  // The promise that `then` returns must have no owner, or it would be given a handler in turn.
  running.push(undefined);
  try {
    void Promise.prototype.then.call(promise, undefined, () => {});
  } catch {
    // A subclass whose constructor takes other parameters.
  } finally {
    running.pop();
  }
}
