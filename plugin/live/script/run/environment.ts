import * as React from 'react';
import { formatValue } from './format-value.js';
import { createLoopGuard } from './guard-loops.js';

export type Scope = Readonly<Record<string, unknown>>;
type Callback = (...parameters: unknown[]) => unknown;

/** What a block gives its code, and hears back from it. */
export interface RunHost {
  /** Read at each render, as the provider's components may change. */
  components: () => Scope;
  /** By the specifiers of the fence's `import` lines. An `Error` stands for one that failed to load. */
  modules: Scope;
  scope: Scope;
  onLog: (text: string) => void;
  onError: (error: unknown) => void;
}

export const REACT_NAMES: Scope = Object.fromEntries(
  Object.entries(React).filter(([name]) =>
    /^(?:use|[A-Z]|create|memo|forwardRef|lazy|cloneElement|isValid|start)/.test(name),
  ),
);

/** The names that stand between one run of the code and the page. `dispose` ends what it started. */
export function createEnvironment(host: RunHost): { names: Scope; dispose: () => void } {
  let isDisposed = false;
  const cleanUps = new Set<() => void>();

  const wrappers = new WeakMap<Callback, Callback>();
  const contained = (callback: Callback): Callback => {
    if (!wrappers.has(callback)) {
      wrappers.set(callback, function (this: unknown, ...parameters) {
        try {
          const result = callback.apply(this, parameters);
          return result instanceof Promise ? result.catch(host.onError) : result;
        } catch (error) {
          return host.onError(error);
        }
      });
    }
    return wrappers.get(callback)!;
  };

  const createElement = (
    type: unknown,
    props: Scope | null,
    ...children: React.ReactNode[]
  ): React.ReactElement => {
    const safeProps = Object.entries(props ?? {}).map(([name, value]): [string, unknown] => [
      name,
      /^on[A-Z]/.test(name) && typeof value === 'function' ? contained(value as Callback) : value,
    ]);
    const components = host.components();
    const override =
      typeof type === 'string' && Object.hasOwn(components, type) ? components[type] : undefined;
    return React.createElement(
      (override ?? type) as string,
      Object.fromEntries(safeProps),
      ...children,
    );
  };
  const react = { ...React, createElement };

  const timer =
    (start: (callback: Callback, ...rest: never[]) => number, cancel: (id: number) => void) =>
    (callback: Callback, ...rest: never[]): number => {
      if (isDisposed) return 0;
      const id = start(contained(callback), ...rest);
      cleanUps.add(() => cancel(id));
      return id;
    };
  const log = (...values: unknown[]): void =>
    host.onLog(values.map((value) => formatValue(value)).join(' '));

  return {
    names: {
      ...createLoopGuard(() => isDisposed),
      __react: react,
      React: react,
      console: { ...console, log, info: log, warn: log, error: log, debug: log },
      setTimeout: timer(setTimeout.bind(globalThis) as never, (id) => clearTimeout(id)),
      setInterval: timer(setInterval.bind(globalThis) as never, (id) => clearInterval(id)),
      require(name: string) {
        return name === 'react' ? react : importedModule(host.modules, name);
      },
    },
    dispose() {
      isDisposed = true;
      cleanUps.forEach((cleanUp) => cleanUp());
    },
  };
}

function importedModule(modules: Scope, name: string): unknown {
  if (!Object.hasOwn(modules, name)) {
    throw new Error(
      `Cannot find the module "${name}". Only modules that the post's example imports are available.`,
    );
  }
  const module = modules[name];
  if (module instanceof Error)
    throw new Error(`The module "${name}" could not be loaded. ${module.message}`);
  return module;
}
