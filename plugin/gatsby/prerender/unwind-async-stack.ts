import { executionAsyncId } from 'node:async_hooks';
import process from 'node:process';

interface WithBinding {
  binding: (name: 'async_wrap') => { popAsyncContext: (id: number) => boolean };
}

/**
 * With async hooks on, as React 19 has them, a time limit that ends a promise's callback leaves that
 * on Node's stack of async contexts, and Node then aborts. No public API takes it off.
 */
export function unwindAsyncStack(id: number): void {
  if (executionAsyncId() === id) return;
  const { noDeprecation } = process;
  Reflect.set(process, 'noDeprecation', true);
  try {
    const hooks = (process as unknown as WithBinding).binding('async_wrap');
    while (executionAsyncId() !== id && hooks.popAsyncContext(executionAsyncId()));
  } catch {
    // The versions of Node without this binding need no hooks for `AsyncLocalStorage`.
  } finally {
    Reflect.set(process, 'noDeprecation', noDeprecation);
  }
}
