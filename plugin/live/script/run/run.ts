import type { ComponentType, ReactElement } from 'react';
import { renderElementAsync } from 'react-live';
import { prepare } from '../prepare/prepare.js';
import { compileAsItIs } from './compile.js';
import { createEnvironment, type RunHost } from './environment.js';
import { createRecorder } from './recorder.js';
import type { Script } from './script.js';

export interface RunRequest extends RunHost {
  code: string;
  /** The fence's grammar, such as `jsx` or `typescript`. */
  grammarId: string;
  script: Script;
  /** Gets what to show: at once, after a top-level `await`, or after a later `render()`. */
  onResult: (Result: ComponentType) => void;
  /** Called by react-live's error boundary, which is part of each result. */
  onRenderError: (error: unknown) => void;
}

/**
 * Has react-live compile and run a live block's code. Throws when the code is no program or throws at
 * once. Gives the function that ends the run.
 */
export function run(request: RunRequest): () => void {
  const { script, onError } = request;
  const prepared = prepare(request.code, request.grammarId);
  const { names, tick, dispose } = createEnvironment(request, prepared.importLines);
  const source = script.mark(prepared.source);

  let show: (element: ReactElement) => void;
  const __run = {
    ...createRecorder((element) => show(element), onError),
    connect: (render: typeof show) => void (show = render),
    compiled: prepared.needsOwnCompile && compileAsItIs(source),
    locate: (error: unknown) => script.locate(error),
    watch: (line: number, value: unknown) => (script.watch(line, value), value),
    report: onError,
    tick,
  };
  // react-live refuses code that has no `render(` in it, and gives `render` only to that code.
  const code = `__run.connect((element)=>render(element));${__run.compiled ? 'eval(__run.compiled)' : source}`;
  try {
    renderElementAsync(
      { code, scope: { ...names, __run }, enableTypeScript: false },
      request.onResult,
      request.onRenderError,
    );
  } catch (error) {
    dispose();
    throw error;
  }
  return dispose;
}
