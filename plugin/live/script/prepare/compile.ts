/* The one way from an example's text to JavaScript. The build takes it, and the browser after an edit. */
import { transform } from 'sucrase';
import type { CompiledExample, HiddenLines } from '../../../render/live-block/types.js';
import { describeError } from '../run/format-value.js';
import { guardsAt } from './guards.js';
import { withHiddenLines } from './hidden-lines.js';
import { prepare } from './prepare.js';

export interface ExampleSource {
  /** What the reader sees. */
  text: string;
  /** The fence's grammar, such as `jsx` or `typescript`. */
  grammarId: string;
  hidden?: HiddenLines;
}

/** Runs none of the example. Text that is no program gives a `fault`. */
export function compileExample(
  { text, grammarId, hidden }: ExampleSource,
  guards = guardsAt,
): CompiledExample {
  const { program, hiddenLines } = withHiddenLines(text, hidden);
  try {
    const { source, importLines } = prepare(program, grammarId, guards);
    // react-live's own compile step takes no settings. Its JSX calls whatever is named `React`, and
    // it rewrites class fields, `?.` and `??` for old browsers, which changes what some programs mean.
    const { code } = transform(source, {
      transforms: ['jsx', 'imports'],
      jsxPragma: '__react.createElement',
      jsxFragmentPragma: '__react.Fragment',
      production: true,
      disableESTransforms: true,
    });
    return { code, importLines: Array.from(importLines), hiddenLines };
  } catch (error) {
    return { fault: describeError(error, undefined), hiddenLines };
  }
}

/** The `TaskModule` by which the build compiles examples in a thread. */
export default (): ((source: ExampleSource) => CompiledExample) => (source) =>
  compileExample(source);
