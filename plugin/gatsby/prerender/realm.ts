/*
 * The `vm` context in which an example runs. It holds the language and a short list of web APIs that
 * start no work of their own. An example that uses any other is left to the browser. This keeps
 * honest mistakes from harming a build, and is no sandbox.
 */
import { webcrypto } from 'node:crypto';
import { runInContext, Script } from 'node:vm';
import globals from 'globals';
import type { DryRun } from './dry-run.js';
import { isBrowserGlobal, LeftToBrowser } from './needs-browser.js';

/** Node's own are handed over. They do no I/O, and call no code of the example's later. */
const ALLOWED = [
  'atob',
  'btoa',
  'structuredClone',
  'Blob',
  'CustomEvent',
  'DOMException',
  'Event',
  'File',
  'FormData',
  'Headers',
  'Temporal',
  'TextDecoder',
  'TextEncoder',
  'URL',
  'URLSearchParams',
];

/** Code tests for these to learn whether it is in a browser, so they stay undefined, like `window`. */
const ABSENT = /navigator|storage/i;

/**
 * These exist, so that `typeof fetch` is what it is in a browser, but using one ends the run.
 * `FinalizationRegistry` is part of the language, but would call the example after it has ended.
 */
const WITHHELD = [...Object.keys(globals['shared-node-browser']), 'FinalizationRegistry'].filter(
  (name) => !ABSENT.test(name) && name !== 'console',
);

/**
 * V8 queues a callback in the realm that defined it, so one of ours, as in `then(render)`, is wrapped
 * in a function of the example's realm. The wrapper also stops an endless chain of promises.
 */
const guardCallbacks = new Script(`({ tick, timed }) => {
  const { then } = Promise.prototype;
  const own = (callback) =>
    typeof callback === 'function' ? (value) => (tick(0), timed(() => callback(value))) : callback;
  Promise.prototype.then = function (onValue, onError) {
    return then.call(this, own(onValue), own(onError));
  };
  globalThis.queueMicrotask = (callback) => void Promise.resolve().then(callback);
}`);

/** Gives the realm its globals, `timers` among them. */
export function furnishRealm(dryRun: DryRun, timers: object): void {
  const { realm } = dryRun;
  const leave = (): never => {
    const reason = new LeftToBrowser();
    // The run ends even if the example catches this.
    dryRun.end(reason);
    throw reason;
  };
  const withheld = new Proxy(function () {}, { apply: leave, construct: leave, get: leave });
  /** An object with just these members of `source`. Using another, or setting any, ends the run. */
  const only = (source: object, ...names: string[]): object =>
    new Proxy(
      {},
      {
        get(own, name): unknown {
          if (name in own || !(name in source)) return Reflect.get(own, name);
          if (!names.includes(String(name))) leave();
          const member: unknown = Reflect.get(source, name);
          return typeof member === 'function' ? member.bind(source) : member;
        },
        set: (own, name, value) => (name in source ? leave() : Reflect.set(own, name, value)),
      },
    );

  const wasm = runInContext('globalThis.WebAssembly ?? {}', realm) as object;
  for (const name of WITHHELD) realm[name] = withheld;
  for (const name of ALLOWED) realm[name] = (Reflect.get(globalThis, name) as unknown) ?? withheld;
  Object.assign(realm, timers, {
    crypto: only(webcrypto, 'getRandomValues', 'randomUUID'),
    performance: only(performance, 'now', 'timeOrigin'),
    WebAssembly: only(wasm, 'Global', 'Instance', 'Memory', 'Module', 'Table', 'validate'),
    // The signal takes no listeners, since Node turns an error in one into an uncaught exception.
    AbortController: class {
      readonly #controller = new AbortController();
      readonly signal = only(this.#controller.signal, 'aborted', 'reason', 'throwIfAborted');
      readonly abort = (reason?: unknown): void => this.#controller.abort(reason);
    },
  });
  (guardCallbacks.runInContext(realm) as (run: DryRun) => void)(dryRun);

  realm.globalThis = new Proxy(runInContext('this', realm) as object, {
    get(target, name): unknown {
      if (!(name in target) && isBrowserGlobal(String(name))) dryRun.hasMissedBrowser = true;
      return Reflect.get(target, name);
    },
    set: (target, name, value) => Reflect.set(target, name, value),
  });
}
