/*
 * Error boundaries do nothing on the server, and Gatsby fails the build on any error there. So a
 * site's component is first rendered on trial: in its real place, with every context, but with
 * each component called inside a `try`, and with no output.
 */
import {
  cloneElement,
  createContext,
  isValidElement,
  version,
  type Component,
  type ReactElement,
  type ReactNode,
} from 'react';

type OnError = (error: unknown) => void;
type Props = { children?: unknown } & Record<string, unknown>;
type Render = (props: Props, ref: null) => ReactNode;
/** What `memo`, `forwardRef` and `createContext` return. */
interface WrappedType {
  $$typeof?: symbol;
  type?: unknown;
  render?: Render;
}

const CONSUMER = (createContext(null).Consumer as WrappedType).$$typeof;

export function DryRender({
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
  // React 19 waits for the promise of an async component.
  if ('then' in node && parseInt(version) >= 19) return null;
  throw new Error('Objects are not valid as a React child.');
}

function silenceElement(element: ReactElement<Props>, type: unknown, onError: OnError): ReactNode {
  const { props } = element;
  if (typeof type === 'string' || typeof type === 'symbol') {
    if (typeof type === 'string') checkElement(type, props);
    return silence(props.children, onError);
  }
  if (typeof type === 'function') {
    if (!(type as ComponentClass).prototype?.isReactComponent) {
      return (
        <Attempt render={() => (type as (props: Props) => ReactNode)(props)} onError={onError} />
      );
    }
    const DryRun = dryRunClass(type as ComponentClass, (render) => attempt(render, onError));
    return <DryRun {...props} />;
  }

  const { $$typeof, type: memoised, render } = Object(type) as WrappedType;
  if (!$$typeof || isValidElement(type)) {
    throw new Error(
      `Expected a component but got ${typeof type}. Check its export and its import.`,
    );
  }
  if (memoised) return silenceElement(element, memoised, onError);
  if (render) return <Attempt render={() => render(props, null)} onError={onError} />;
  // A lazy component cannot be called from here.
  if ('_payload' in (type as object)) return null;

  const { children } = props;
  if ($$typeof === CONSUMER && typeof children !== 'function') {
    throw new Error('The child of a context consumer must be a function.');
  }
  return cloneElement(element, {
    children:
      typeof children === 'function'
        ? (value: unknown) =>
            attempt(() => (children as (value: unknown) => ReactNode)(value), onError)
        : silence(children, onError),
  });
}

type Guard = (render: () => ReactNode) => ReactNode;

export type ComponentClass = (new (props: Props, context: unknown) => Component<Props>) & {
  prototype: { isReactComponent?: unknown };
  getDerivedStateFromProps?: (props: Props, state: unknown) => unknown;
};

/** A class like `Base`, of which all that the server calls runs inside `attempt`. */
export function dryRunClass(Base: ComponentClass, attempt: Guard): ComponentClass {
  const guarded = <Result,>(call: () => Result): Result | undefined => {
    let result: Result | undefined;
    attempt(() => void (result = call()));
    return result;
  };

  // Without calling `Base` as a superclass, which a class compiled to a function would not bear.
  function DryRun(props: Props, context: unknown): Pick<Component, 'render'> {
    const instance = guarded(() => new Base(props, context));
    if (!instance) return { render: () => null };
    for (const name of ['componentWillMount', 'UNSAFE_componentWillMount'] as const) {
      const method = instance[name]?.bind(instance);
      if (method) instance[name] = () => guarded(method);
    }
    const render = guarded(() => instance.render.bind(instance));
    instance.render = () => (render ? attempt(render) : null);
    return instance;
  }
  DryRun.prototype = Base.prototype as object;

  const Subclass = Object.setPrototypeOf(DryRun, Base) as ComponentClass;
  const derive = Base.getDerivedStateFromProps;
  if (derive) {
    Subclass.getDerivedStateFromProps = (props, state) =>
      guarded(() => derive(props, state)) ?? null;
  }
  return Subclass;
}

const EMPTY_TAGS =
  /^(?:area|base|br|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
const TAG_NAME = /^[a-z][\w:.-]*$/i;

/** Throws for an HTML element that React's server renderer would throw for. */
function checkElement(tag: string, props: Record<string, unknown>): void {
  const { style, children, dangerouslySetInnerHTML: html, value, defaultValue } = props;
  const fail = (fault: string): never => {
    throw new Error(`<${tag}> ${fault}.`);
  };
  if (!TAG_NAME.test(tag)) fail('is not a valid tag');
  if (style != null && typeof style !== 'object') fail('needs an object as its `style`');
  if (EMPTY_TAGS.test(tag) && (children ?? html) != null) fail('cannot have content');
  if (html != null) {
    if (typeof html !== 'object' || !('__html' in html)) {
      fail('needs `dangerouslySetInnerHTML` in the form `{ __html }`');
    }
    if (children != null) fail('cannot have both children and `dangerouslySetInnerHTML`');
  }
  if (tag === 'textarea') {
    const hasManyChildren = Array.isArray(children) && children.length > 1;
    const hasTwoTexts = children != null && (value ?? defaultValue) != null;
    if (html != null || hasManyChildren || hasTwoTexts) fail('takes its text as `value`');
  }
}
