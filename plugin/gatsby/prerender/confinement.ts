/*
 * The modules that an example imports share Node's globals with the page. So a few of those are
 * wrapped, to act as ever for all code but an example's and what its promises go on to run.
 * This keeps honest mistakes from harming a build. It is no sandbox.
 */
import { Socket } from 'node:net';
import process from 'node:process';
import { promiseHooks } from 'node:v8';
import { LeftToBrowser } from './needs-browser.js';

export interface Confined {
  /** Ends the example with this, even if it catches it. */
  end: (reason: unknown) => void;
}

type Method = (...parameters: unknown[]) => unknown;

/** Who is running, with those it has interrupted before it. */
const running: (Confined | undefined)[] = [];
/** By promise. */
const owners = new WeakMap<object, Confined>();
let isInstalled = false;

export function confine<Result>(example: Confined, work: () => Result): Result {
  if (!isInstalled) install();
  const depth = running.push(example) - 1;
  try {
    return work();
  } finally {
    // A time limit ends a promise's callback without a word to the hooks.
    running.length = depth;
  }
}

/** For examples, `instead` takes the place of a method. */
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

/** Gatsby gives modules node-fetch, and would warn of its request and end incremental builds. */
function forgetRefusedRequest(): void {
  const { unsafeBuiltinUsage: uses } = globalThis as { unsafeBuiltinUsage?: string[] };
  if (uses?.at(-1)?.startsWith('Unsafe builtin usage http')) uses.pop();
}

function install(): void {
  isInstalled = true;
  followPromises();
  const offline = (example: Confined): Error =>
    refuse(example, new LeftToBrowser('A prerendered example cannot use the network.'));
  divert(globalThis, 'fetch', (example) => Promise.reject(offline(example)));
  divert(Socket.prototype, 'connect', (example) => {
    forgetRefusedRequest();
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

/** Not with `AsyncLocalStorage`, whose hooks do not bear a time limit: see `unwind-async-stack.ts`. */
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
  // The promise that `then` makes is nobody's, or it would need a handler in turn.
  running.push(undefined);
  try {
    void Promise.prototype.then.call(promise, undefined, () => {});
  } catch {
    // A subclass whose constructor takes other parameters.
  } finally {
    running.pop();
  }
}
