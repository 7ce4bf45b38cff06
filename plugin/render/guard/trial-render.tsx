/*
 * Error boundaries do nothing on the server, and Gatsby fails the build on any error there. So a
 * site's component is first rendered on trial: in its real place, with every context, but with
 * each component called inside a `try`, and with no output.
 */
import {
  cloneElement,
  isValidElement,
  type Component,
  type ReactElement,
  type ReactNode,
} from 'react';

type OnError = (error: unknown) => void;
type Props = { children?: unknown } & Record<string, unknown>;
type ComponentClass = (new (props: Props, context: unknown) => Component<Props>) & {
  prototype: { isReactComponent?: unknown };
};
type Render = (props: Props, ref: null) => ReactNode;
/** What `memo`, `forwardRef` and `createContext` return. */
interface WrappedType {
  type?: unknown;
  render?: Render;
}

export function TrialRender({
  children,
  onError,
}: {
  children: ReactNode;
  onError: OnError;
}): ReactElement {
  return <Attempt render={() => children} onError={onError} />;
}

/** The hooks that `render` calls become this component's, which the server never renders twice. */
function Attempt({ render, onError }: { render: () => ReactNode; onError: OnError }): ReactElement {
  return <>{attempt(render, onError)}</>;
}

function attempt(render: () => ReactNode, onError: OnError): ReactNode {
  try {
    return silence(render(), onError);
  } catch (error) {
    // A promise means that a component is waiting for something, which is no failure.
    if (typeof (error as Partial<Promise<unknown>> | null)?.then !== 'function') onError(error);
    return null;
  }
}

function silence(node: unknown, onError: OnError): ReactNode {
  if (typeof node !== 'object' || node === null) return null;
  if (Symbol.iterator in node) {
    return Array.from(node as Iterable<ReactNode>, (child, index) => (
      <Attempt key={index} render={() => child} onError={onError} />
    ));
  }
  if (isValidElement<Props>(node)) return silenceElement(node, node.type, onError);
  if ('then' in node) return null;
  throw new Error('Objects are not valid as a React child.');
}

function silenceElement(element: ReactElement<Props>, type: unknown, onError: OnError): ReactNode {
  const { props } = element;
  if (typeof type === 'string' || typeof type === 'symbol') {
    if (typeof props.style === 'string') throw new Error('The `style` prop must be an object.');
    return silence(props.children, onError);
  }
  if (typeof type === 'function') {
    return (type as ComponentClass).prototype?.isReactComponent ? (
      classAttempt(type as ComponentClass, props, onError)
    ) : (
      <Attempt render={() => (type as (props: Props) => ReactNode)(props)} onError={onError} />
    );
  }
  if (typeof type !== 'object' || !type)
    throw new Error(`Element type is invalid: ${String(type)}.`);

  const { type: memoised, render } = type as WrappedType;
  if (memoised) return silenceElement(element, memoised, onError);
  if (render) return <Attempt render={() => render(props, null)} onError={onError} />;
  // A lazy component cannot be called from here.
  if ('_payload' in type) return null;

  const { children } = props;
  return cloneElement(element, {
    children:
      typeof children === 'function'
        ? (value: unknown) =>
            attempt(() => (children as (value: unknown) => ReactNode)(value), onError)
        : silence(children, onError),
  });
}

function classAttempt(Base: ComponentClass, props: Props, onError: OnError): ReactElement {
  // Without calling `Base` as a superclass, which a class compiled to a function would not bear.
  function Trial(ownProps: Props, context: unknown): Pick<Component, 'render'> {
    try {
      const instance = new Base(ownProps, context);
      const render = instance.render.bind(instance);
      instance.render = () => attempt(render, onError);
      return instance;
    } catch (error) {
      onError(error);
      return { render: () => null };
    }
  }
  Trial.prototype = Base.prototype as object;
  const TrialClass = Object.setPrototypeOf(Trial, Base) as ComponentClass;
  return <TrialClass {...props} />;
}
