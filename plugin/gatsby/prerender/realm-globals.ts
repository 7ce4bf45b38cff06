import { runInContext, Script } from 'node:vm';
import globals from 'globals';
import { isBrowserGlobal } from './needs-browser.js';
import type { DryRun } from './dry-run.js';

/** Some versions of Node have these, but they describe the server, or would keep the process alive. */
const WITHHELD =
  /navigator|storage|socket|channel|port$|^PerformanceObserver|^(?:set|clear)|^queue/i;
const SHARED = Object.keys(globals['shared-node-browser']).filter((name) => !WITHHELD.test(name));

/**
 * V8 queues a callback in the realm that defined it, so `then(render)` wraps it in a function of the
 * example's realm. The wrapper also stops an endless chain of promises.
 */
const guardCallbacks = new Script(`(tick) => {
  const { then } = Promise.prototype;
  const own = (callback) => typeof callback === 'function' ? (value) => (tick(0), callback(value)) : callback;
  Promise.prototype.then = function (onValue, onError) {
    return then.call(this, own(onValue), own(onError));
  };
  globalThis.queueMicrotask = (callback) => void Promise.resolve().then(callback);
}`);

/** Gives an example what Node and browsers have in common, and nothing that is Node's alone. */
export function furnishRealm(dryRun: DryRun): void {
  const { realm } = dryRun;
  for (const name of SHARED) {
    if (!(name in globalThis)) continue;
    Object.defineProperty(realm, name, {
      configurable: true,
      // Node loads most of these on first use.
      get: (): unknown => Reflect.get(globalThis, name),
      set: (value: unknown) => void Object.defineProperty(realm, name, { value, writable: true }),
    });
  }
  (guardCallbacks.runInContext(realm) as (tick: DryRun['tick']) => void)(dryRun.tick);
  realm.globalThis = new Proxy(runInContext('this', realm) as object, {
    get(target, name): unknown {
      if (!(name in target) && isBrowserGlobal(String(name))) dryRun.hasMissedBrowser = true;
      return Reflect.get(target, name);
    },
    set: (target, name, value) => Reflect.set(target, name, value),
  });
}
