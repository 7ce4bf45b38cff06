import { createElement, Fragment, isValidElement, type ComponentType, type ReactNode } from 'react';
import { readElementType } from '../../../render/guard/react-internals.js';
import type { Likelihood } from '../prepare/results.js';

type Getter = () => unknown;

/** The values of an example that could be its preview. */
export interface Outcome {
  rendered?: { value: unknown };
  roots: readonly ReactNode[];
  defaultExport?: Getter;
  /** The value of the last expression statement. */
  last?: { value: unknown; likelihood: Likelihood };
  /** The likeliest component first. */
  declared: readonly Getter[];
}

export function isComponent(value: unknown): value is ComponentType {
  const { kind } = readElementType(value);
  const isOtherClass =
    typeof value === 'function' && /^class\b/.test(Function.prototype.toString.call(value));
  return kind === 'class' || kind === 'lazy' || (kind === 'function' && !isOtherClass);
}

export const toNode = (value: unknown): ReactNode =>
  isComponent(value) ? createElement(value) : (value as ReactNode);

const isExample = (value: unknown): boolean =>
  isValidElement(value) ||
  isComponent(value) ||
  (Array.isArray(value) && value.some(isValidElement));

/** Reading a variable throws if a `return` came before its declaration. */
function valueIfReached(get: Getter | undefined): unknown {
  try {
    return get?.();
  } catch {
    return undefined;
  }
}

export function nodeToShow({ rendered, roots, defaultExport, last, declared }: Outcome): ReactNode {
  if (rendered) return toNode(rendered.value);
  if (roots.length) return createElement(Fragment, null, ...roots);
  const exported = valueIfReached(defaultExport);
  // An exported helper, such as a class or an object, is nothing that React could show.
  if (isExample(exported) || Array.isArray(exported) || /^(?:string|number)$/.test(typeof exported))
    return toNode(exported);
  const component = declared.map(valueIfReached).find(isComponent);
  if (!last || !isExample(last.value)) return toNode(component);
  const givesWay = last.likelihood === 'unlikely' || (last.likelihood === 'possible' && component);
  return toNode(isComponent(last.value) && givesWay ? component : last.value);
}
