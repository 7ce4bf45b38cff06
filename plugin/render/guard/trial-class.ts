import type { Component, ReactNode } from 'react';

type Props = Record<string, unknown>;
type Attempt = (render: () => ReactNode) => ReactNode;

export type ComponentClass = (new (props: Props, context: unknown) => Component<Props>) & {
  prototype: { isReactComponent?: unknown };
  getDerivedStateFromProps?: (props: Props, state: unknown) => unknown;
};

/** A class like `Base`, of which all that the server calls runs inside `attempt`. */
export function trialClass(Base: ComponentClass, attempt: Attempt): ComponentClass {
  const guarded = <Result>(call: () => Result): Result | undefined => {
    let result: Result | undefined;
    attempt(() => void (result = call()));
    return result;
  };

  // Without calling `Base` as a superclass, which a class compiled to a function would not bear.
  function Trial(props: Props, context: unknown): Pick<Component, 'render'> {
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
  Trial.prototype = Base.prototype as object;

  const TrialClass = Object.setPrototypeOf(Trial, Base) as ComponentClass;
  const derive = Base.getDerivedStateFromProps;
  if (derive) {
    TrialClass.getDerivedStateFromProps = (props, state) =>
      guarded(() => derive(props, state)) ?? null;
  }
  return TrialClass;
}
