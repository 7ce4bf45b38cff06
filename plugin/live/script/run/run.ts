import {
  createElement,
  Fragment,
  isValidElement,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { generateElement } from 'react-live';
import { compile } from './compile.js';
import { createEnvironment, REACT_NAMES, type RunHost, type Scope } from './environment.js';

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const RESERVED =
  /^(?:break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/;

/** Every name that the code may use. Overrides of HTML tags are no variables. */
export function namesInScope(components: Scope, scope: Scope): Scope {
  const named = Object.entries(components).filter(
    ([name, value]) => !/^[a-z\d]+$/.test(name) || !isComponent(value),
  );
  return Object.fromEntries(
    [...Object.entries(REACT_NAMES), ...named, ...Object.entries(scope)].filter(
      ([name]) => IDENTIFIER.test(name) && !RESERVED.test(name),
    ),
  );
}

function isComponent(value: unknown): value is ComponentType {
  // A context has the same tag as `memo` and `forwardRef` results, but is no example to show.
  return (
    typeof value === 'function' ||
    (!isValidElement(value) && '$$typeof' in Object(value) && !('Consumer' in Object(value)))
  );
}

const toNode = (value: unknown): ReactNode =>
  isComponent(value) ? createElement(value) : (value as ReactNode);

/**
 * Runs a live block's code, and hands `onResult` what to show, now or after a later `render()`.
 * Throws when the code cannot be compiled or throws at once. Gives the function that ends the run.
 */
export function run(
  code: string,
  scriptName: string,
  host: RunHost,
  onResult: (Result: ComponentType) => void,
): () => void {
  const { script, callsHooks } = compile(code);
  const { names, dispose } = createEnvironment(host);

  /** Evaluates the script once. `onLateRender` hears of a `render()` after it has ended. */
  const evaluate = (onLateRender: (node: ReactNode) => void): ReactNode => {
    const roots: ReactNode[] = [];
    const exported: Record<string, unknown> = {};
    let rendered: [unknown] | undefined;
    let declared: (() => unknown)[] = [];
    let completion: unknown;
    let isDone = false;

    const scope = {
      ...namesInScope(host.components(), host.scope),
      ...names,
      exports: exported,
      __render: (value: unknown) =>
        isDone ? onLateRender(toNode(value)) : void (rendered = [value]),
      __show: (root: ReactNode) => void roots.push(root),
      __declare: (getters: typeof declared) => void (declared = getters),
      __complete: (value: unknown) => void (completion = value),
      __script: `${script}\n//# sourceURL=${scriptName}`,
    };
    // `eval` gives the value of the last statement, and a scope in which any name can be declared again.
    const runner = '((render) => __complete(eval(__script)))(__render)';
    generateElement({ code: runner, scope, enableTypeScript: false }, host.onError);
    isDone = true;

    if (rendered) return toNode(rendered[0]);
    if (roots.length) return createElement(Fragment, null, ...roots);
    if ('default' in exported) return toNode(exported.default);
    const component = declared.map((get) => get()).find(isComponent);
    const isExported = Object.values(exported).includes(completion);
    const isExample =
      isValidElement(completion) ||
      (isComponent(completion) && !isExported) ||
      (Array.isArray(completion) && completion.some(isValidElement));
    return toNode(isExample ? completion : component);
  };

  const show = (node: ReactNode): void =>
    onResult((): ReactElement => createElement(Fragment, null, node));
  try {
    if (callsHooks) onResult((): ReactElement => createElement(Fragment, null, evaluate(show)));
    else show(evaluate(show));
  } catch (error) {
    dispose();
    throw error;
  }
  return dispose;
}
