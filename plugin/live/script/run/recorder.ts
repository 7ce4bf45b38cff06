import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import type { Likelihood } from '../prepare/results.js';
import { nodeToShow, toNode, type Outcome } from './outcome.js';

/** What prepared source calls to say what it has to show. */
export interface Recorder {
  /** Runs the example. */
  start: (example: () => void | Promise<void>) => void;
  /** Takes the statements that call hooks, to run them as a component. */
  eachRender: (body: () => void) => void;
  declare: (declared: Outcome['declared'], defaultExport: Outcome['defaultExport']) => void;
  render: (value: unknown) => void;
  root: (root: ReactNode) => void;
  value: (value: unknown, likelihood: Likelihood) => void;
}

const asElement = (node: ReactNode): ReactElement => createElement(Fragment, null, node);

/** `show` is called when the example ends, and at once for a `render()` before an `await` or in a callback. */
export function createRecorder(
  show: (element: ReactElement) => void,
  onError: (error: unknown) => void,
): Recorder {
  let outcome: Outcome = { roots: [], declared: [] };
  let body: (() => void) | undefined;
  let isCollecting = false;
  let hasRenderedLate = false;

  const collect = <Result>(statements: () => Result): Result => {
    isCollecting = true;
    try {
      return statements();
    } finally {
      isCollecting = false;
    }
  };
  const note = (news: Partial<Outcome>): void => void (outcome = { ...outcome, ...news });

  const finish = (): void => {
    const [setUp, statements] = [outcome, body];
    if (statements) {
      show(
        createElement(function Example() {
          outcome = setUp;
          collect(statements);
          return asElement(nodeToShow(outcome));
        }),
      );
    } else if (!hasRenderedLate) show(asElement(nodeToShow(outcome)));
  };

  return {
    start(example) {
      const pending = collect(example);
      if (!pending) return finish();
      if (outcome.rendered) this.render(outcome.rendered.value);
      pending.then(finish).catch(onError);
    },
    eachRender: (statements) => void (body = statements),
    declare: (declared, defaultExport) => note({ declared, defaultExport }),
    render(value) {
      if (isCollecting) return note({ rendered: { value } });
      // Otherwise this value would hide what the statements with hooks show afterwards.
      note({ rendered: undefined });
      hasRenderedLate = true;
      show(asElement(toNode(value)));
    },
    root: (root) => note({ roots: [...outcome.roots, root] }),
    value: (value, likelihood) => note({ last: { value, likelihood } }),
  };
}
