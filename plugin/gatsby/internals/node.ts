import { executionAsyncId } from 'node:async_hooks';
import process from 'node:process';

interface WithBinding {
  binding: (name: 'async_wrap') => { popAsyncContext: (id: number) => boolean };
}

/**
 * React 19 turns async hooks on. If a `vm` timeout then stops a promise's callback, its async context
 * stays on Node's stack, and Node aborts the process. No public API pops it.
 */
export function unwindAsyncStack(id: number): void {
  if (executionAsyncId() === id) return;
  const { noDeprecation } = process;
  Reflect.set(process, 'noDeprecation', true);
  try {
    const hooks = (process as unknown as WithBinding).binding('async_wrap');
    while (executionAsyncId() !== id && hooks.popAsyncContext(executionAsyncId()));
  } catch {
    // Versions of Node that lack this binding run `AsyncLocalStorage` without async hooks.
  } finally {
    Reflect.set(process, 'noDeprecation', noDeprecation);
  }
}
