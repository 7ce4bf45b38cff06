/* Fields of webpack's modules and dependencies that its documentation does not promise. */
import type { Dependency, LoaderContext, Module } from 'webpack';
import { unsupported } from './gatsby.js';

/** The module that a loader is building. */
export function moduleOf({ _module }: LoaderContext<unknown>): Module {
  if (!_module) throw unsupported('webpack', 'a loader is not told of its module');
  return _module;
}

/** Data on a module, which webpack's cache keeps with it. */
export const cachedDataOf = <Data>(module: Module): Partial<Data> =>
  (module.buildInfo ?? {}) as Partial<Data>;

/** The specifier of an `import()` or a `require()`; nothing for an `import` statement. */
export function calledSpecifierOf(dependency: Dependency | null): string | undefined {
  const isCall = dependency?.type === 'import()' || dependency?.type === 'cjs require';
  return isCall ? (dependency as { request?: string }).request : undefined;
}

/** Whether a module uses an export of this name, from any other module. */
export const usesImport = ({ dependencies }: Module, name: string): boolean =>
  dependencies.some((dependency) => (dependency as { ids?: string[] }).ids?.[0] === name);
