/*
 * Walks a React tree on the server, in its real place and so with every context. React still calls
 * each component, but through a visitor that can catch what it throws, and the page gets no output.
 */
import {
  cloneElement,
  Fragment,
  isValidElement,
  type Component,
  type ReactElement,
  type ReactNode,
} from 'react';
import { isPortal, readElementType, type ComponentClass, type Props } from './react-internals.js';

/** Calls one component's `render`, and gives the walk of its result. */
export type Guard = (render: () => unknown) => ReactNode;

export interface Visitor {
  text?: (text: string) => void;
  /** Meets an HTML element. Gives the visitor for its children. */
  tag: (tag: string, props: Props) => Visitor;
  /** Meets a component, which React calls later, through the guard that this gives. */
  component: (isErrorBoundary: boolean) => Guard;
  /** Meets what cannot be walked. */
  skip: (what: 'lazy' | 'promise' | 'portal') => void;
  /** Element types to walk in place of others. */
  standIns?: ReadonlyMap<unknown, unknown>;
}

export const NOT_A_CHILD = 'Objects are not valid as a React child.';

/** The hooks that `render` calls become this component's. */
const Call = ({ guard, render }: { guard: Guard; render: () => unknown }): ReactNode =>
  guard(render);

/** Gives what to render so that the walk happens. */
export const startWalk = (node: ReactNode, visitor: Visitor): ReactElement => (
  <Call guard={visitor.component(false)} render={() => node} />
);

/** Visits all that lies outside components. Gives what to render so that the walk goes on in those. */
export function walk(node: unknown, visitor: Visitor): ReactNode {
  if (typeof node === 'string' || typeof node === 'number') visitor.text?.(String(node));
  if (typeof node !== 'object' || node === null) return null;
  if (isValidElement<Props>(node)) return walkElement(node, visitor);
  if (Symbol.iterator in node) {
    return Array.from(node as Iterable<unknown>, (child, index) => (
      <Fragment key={index}>{walk(child, visitor)}</Fragment>
    ));
  }
  if (isPortal(node)) visitor.skip('portal');
  else if ('then' in node) visitor.skip('promise');
  else throw new Error(NOT_A_CHILD);
  return null;
}

function walkElement(element: ReactElement<Props>, visitor: Visitor): ReactNode {
  const { props } = element;
  const { children } = props;
  const type = readElementType(visitor.standIns?.get(element.type) ?? element.type);
  switch (type.kind) {
    case 'tag':
      return walk(children, visitor.tag(type.tag, props));
    case 'fragment':
      return walk(children, visitor);
    case 'function':
      return <Call guard={visitor.component(false)} render={() => type.render(props)} />;
    case 'class': {
      const isErrorBoundary =
        'getDerivedStateFromError' in type.Class || 'componentDidCatch' in type.Class.prototype;
      const Class = guardedClass(type.Class, visitor.component(isErrorBoundary));
      return <Class {...props} />;
    }
    case 'provider':
      return cloneElement(element, { children: walk(children, visitor) });
    case 'consumer': {
      if (typeof children !== 'function') {
        throw new Error('The child of a context consumer must be a function.');
      }
      const guard = visitor.component(false);
      const render = children as (value: unknown) => unknown;
      return cloneElement(element, { children: (value: unknown) => guard(() => render(value)) });
    }
    case 'lazy':
      visitor.skip('lazy');
      return null;
    case 'invalid':
      throw new Error(
        `Expected a component but got ${typeof element.type}. Check its export and its import.`,
      );
  }
}

/** A class like `Base`, whose constructor and methods the server calls inside `guard`. */
function guardedClass(Base: ComponentClass, guard: Guard): ComponentClass {
  const guarded = <Result,>(call: () => Result): Result | undefined => {
    let result: Result | undefined;
    guard(() => void (result = call()));
    return result;
  };

  // Not `extends Base`, as the constructor must be guarded too, and React must get an instance anyway.
  function GuardedClass(props: Props, context: unknown): Pick<Component, 'render'> {
    const instance = guarded(() => new Base(props, context));
    if (!instance) return { render: () => null };
    for (const name of ['componentWillMount', 'UNSAFE_componentWillMount'] as const) {
      const method = instance[name]?.bind(instance);
      if (method) instance[name] = () => guarded(method);
    }
    const render = guarded(() => instance.render.bind(instance));
    instance.render = () => (render ? guard(render) : null);
    return instance;
  }
  GuardedClass.prototype = Base.prototype as object;

  const Subclass = Object.setPrototypeOf(GuardedClass, Base) as ComponentClass;
  const derive = Base.getDerivedStateFromProps;
  if (derive) {
    Subclass.getDerivedStateFromProps = (props, state) =>
      guarded(() => derive(props, state)) ?? null;
  }
  return Subclass;
}
