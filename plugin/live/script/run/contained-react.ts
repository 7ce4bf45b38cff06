import * as React from 'react';
import type { Scope } from './scope.js';

export type Callback = (...parameters: unknown[]) => unknown;
export type Contain = (callback: Callback) => Callback;

/** Gives the function that makes a callback report what it throws. The same callback gives the same result. */
export function containing(onError: (error: unknown) => void): Contain {
  const wrappers = new WeakMap<Callback, Callback>();
  return (callback) => {
    if (!wrappers.has(callback)) {
      wrappers.set(callback, function (this: unknown, ...parameters) {
        try {
          const result = callback.apply(this, parameters);
          return result instanceof Promise ? result.catch(onError) : result;
        } catch (error) {
          return onError(error);
        }
      });
    }
    return wrappers.get(callback)!;
  };
}

const isCallback = (value: unknown): value is Callback => typeof value === 'function';

/**
 * The React that an example gets. HTML tags render as the site's MDX components. Errors that no
 * boundary catches are reported: those of handlers, and of refs and clean-ups as the page unmounts.
 */
export function containedReact(contain: Contain, components: () => Scope): Scope {
  const createElement = (
    type: unknown,
    props: Scope | null,
    ...children: React.ReactNode[]
  ): React.ReactElement => {
    const safeProps = Object.entries(props ?? {}).map(([name, value]): [string, unknown] => [
      name,
      /^on[A-Z]|^ref$/.test(name) && isCallback(value) ? contain(value) : value,
    ]);
    const overrides = components();
    const override =
      typeof type === 'string' && Object.hasOwn(overrides, type) ? overrides[type] : undefined;
    return React.createElement(
      (override ?? type) as string,
      Object.fromEntries(safeProps),
      ...children,
    );
  };

  const effects = (['useEffect', 'useLayoutEffect', 'useInsertionEffect'] as const).map((name) => {
    const hook = (effect: Callback, dependencies?: unknown[]): void =>
      React[name](() => {
        const cleanUp = effect();
        // An async effect gives a promise, which React would try to call.
        return isCallback(cleanUp) ? () => void contain(cleanUp)() : undefined;
      }, dependencies);
    return [name, hook] as const;
  });

  return { ...React, ...Object.fromEntries(effects), createElement };
}
