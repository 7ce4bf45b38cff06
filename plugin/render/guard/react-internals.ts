/*
 * All that we know of React's insides: how `memo`, `forwardRef`, `lazy`, contexts, classes and portals
 * are told apart. None of it is public, so `react-internals.test.tsx` fails when it changes.
 */
import { createContext, isValidElement, lazy, type Component } from 'react';

export type Props = { children?: unknown } & Record<string, unknown>;

export type ComponentClass = (new (props: Props, context: unknown) => Component<Props>) & {
  prototype: { isReactComponent?: unknown };
  getDerivedStateFromProps?: (props: Props, state: unknown) => unknown;
};

/** What an element's `type` is, once any `memo` is taken off. A `fragment` is any built-in wrapper. */
export type ElementType =
  | { kind: 'tag'; tag: string }
  | { kind: 'function'; render: (props: Props) => unknown }
  | { kind: 'class'; Class: ComponentClass }
  | { kind: 'fragment' | 'provider' | 'consumer' | 'lazy' | 'invalid' };

interface Tagged {
  $$typeof?: symbol;
  /** Of `memo`. */
  type?: unknown;
  /** Of `forwardRef`. */
  render?: (props: Props, ref: null) => unknown;
}

const tagOf = (value: unknown): symbol | undefined => (Object(value) as Tagged).$$typeof;

// Read from samples, as React 18 and 19 tag providers and consumers differently.
const { Provider, Consumer } = createContext(null);
const KINDS = new Map<unknown, 'provider' | 'consumer' | 'lazy'>([
  [tagOf(Provider), 'provider'],
  [tagOf(Consumer), 'consumer'],
  [tagOf(lazy(() => new Promise<never>(() => undefined))), 'lazy'],
]);

export function readElementType(type: unknown): ElementType {
  if (typeof type === 'string') return { kind: 'tag', tag: type };
  if (typeof type === 'symbol') return { kind: 'fragment' };
  if (typeof type === 'function') {
    return (type as ComponentClass).prototype?.isReactComponent
      ? { kind: 'class', Class: type as ComponentClass }
      : { kind: 'function', render: type as (props: Props) => unknown };
  }
  if (!tagOf(type) || isValidElement(type)) return { kind: 'invalid' };
  const kind = KINDS.get(tagOf(type));
  if (kind) return { kind };
  const { type: memoised, render } = type as Tagged;
  if (render) return { kind: 'function', render: (props) => render(props, null) };
  return readElementType(memoised);
}

export const isPortal = (node: unknown): boolean => tagOf(node) === Symbol.for('react.portal');
