import type { ComponentType, ReactElement } from 'react';
import type { renderElementAsync } from 'react-live';
import { ErrorBoundary } from '../../../render/guard/error-boundary.js';
import type { Program } from '../../../render/live-block/types.js';
import { createEnvironment, type RunHost } from './environment.js';
import { createRecorder } from './recorder.js';
import type { Script } from './script.js';

/** Runs code with a scope and a `render`, and puts each rendered element in an error boundary. */
export type Evaluate = typeof renderElementAsync;

export interface RunRequest extends RunHost {
  program: Program;
  evaluate: Evaluate;
  script: Script;
  /** Gets what to show: at once, after a top-level `await`, or after a later `render()`. */
  onResult: (Result: ComponentType) => void;
  /** Called by the error boundary that is part of each result. */
  onRenderError: (error: unknown) => void;
}

/** react-live refuses code that has no `render(` in it, and gives `render` only to that code. */
const LAUNCHER = '"use strict";__run.connect((element)=>render(element));eval(__run.code)';

/** For the code that the build compiled. react-live cannot be loaded without its compiler. */
export const evaluateCompiled: Evaluate = ({ code = '', scope }, onResult, onError) => {
  const render = (element: ReactElement): void =>
    onResult(function Result() {
      return (
        <ErrorBoundary resetKey={null} fallback={null} onError={onError as () => void}>
          {element}
        </ErrorBoundary>
      );
    });
  const variables = { ...scope, render };
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running the example is the purpose
  Reflect.apply(new Function(...Object.keys(variables), code), undefined, Object.values(variables));
};

/** Runs a compiled example, and throws what it throws at once. Gives the function that ends the run. */
export function run(request: RunRequest): () => void {
  const { program, script, onError } = request;
  const { names, tick, tracked, dispose } = createEnvironment(
    request,
    new Map(program.importLines),
  );

  let show: (element: ReactElement) => void;
  const __run = {
    ...createRecorder((element) => show(element), onError),
    connect: (render: typeof show) => void (show = render),
    code: script.mark(program.code, program.hiddenLines),
    locate: (error: unknown) => script.locate(error),
    watch: (line: number, value: unknown) => (script.watch(line, value), value),
    report: onError,
    tick,
    tracked,
  };
  try {
    request.evaluate(
      { code: LAUNCHER, scope: { ...names, __run }, enableTypeScript: false },
      request.onResult,
      request.onRenderError,
    );
  } catch (error) {
    dispose();
    throw error;
  }
  return dispose;
}
