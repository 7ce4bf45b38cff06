import { useMDXComponents } from '@mdx-js/react';
import {
  memo,
  Suspense,
  useEffect,
  useLayoutEffect,
  type ComponentType,
  type ReactElement,
} from 'react';
import { fill } from '../../core/labels.js';
import { useLabels } from '../../render/block/context.js';
import { ErrorBoundary } from '../../render/guard/error-boundary.js';
import { LIVE_LABELS } from '../../render/live-block/labels.js';
import type { LiveSetup } from '../../render/live-block/types.js';
import type { Scope } from './run/scope.js';
import { useCompiled } from './use-compiled.js';
import { useExample, type ShownFault } from './use-example.js';

interface ExampleOutputProps {
  code: string;
  original: string;
  setup: LiveSetup;
  firstLine: number;
  modules: Scope;
  scope: Scope;
  onFault: (fault: ShownFault | undefined) => void;
  onOutput: (() => void) | undefined;
}

/** The error, preview and console of a live block. Typing does not render it until the code settles. */
export const ExampleOutput = memo(function ExampleOutput({
  code,
  original,
  setup,
  firstLine,
  modules,
  scope,
  onFault,
  onOutput,
}: ExampleOutputProps): ReactElement | null {
  const labels = useLabels(LIVE_LABELS);
  const components = useMDXComponents() as Scope;
  const { runnable, hasFailed } = useCompiled(code, original, setup);
  const { Result, error, logs, onRendered, onRenderError } = useExample(runnable, {
    components: () => components,
    modules,
    scope,
  });
  useEffect(() => onFault(error), [error, onFault]);
  const place = error?.line
    ? `${fill(labels.errorLine, { line: error.line + firstLine - 1 })}: `
    : '';
  const hasOutput = Boolean(Result ?? error) || hasFailed;
  useLayoutEffect(() => void (hasOutput && onOutput?.()), [hasOutput, onOutput]);
  if (onOutput && !hasOutput) return null;

  return (
    <>
      <div className="gatsby-code-error" role="alert">
        {hasFailed ? labels.compilerFailed : error && place + error.message}
      </div>
      <div className="gatsby-code-result-label">{labels.result}</div>
      <div className="gatsby-code-preview">
        {/* A result has a boundary of its own, which cannot catch what is thrown as it is removed. */}
        <ErrorBoundary resetKey={Result} fallback={null} onError={onRenderError}>
          {Result && (
            <Suspense>
              <Preview Result={Result} onRendered={onRendered} />
            </Suspense>
          )}
        </ErrorBoundary>
      </div>
      <div className="gatsby-code-console" role="log" translate="no" aria-label={labels.console}>
        {logs.map((line, index) => (
          <div key={index}>{line}</div>
        ))}
      </div>
    </>
  );
});

/** Rendered only for a new result: code that logs while it renders would otherwise never stop. */
const Preview = memo(
  function Preview({
    Result,
    onRendered,
  }: {
    Result: ComponentType;
    onRendered: () => void;
  }): ReactElement {
    useEffect(() => {
      // By then, an error in one of the result's own effects has been reported.
      const timer = setTimeout(onRendered);
      return () => clearTimeout(timer);
    }, [onRendered]);
    return <Result />;
  },
  (before, after) => before.Result === after.Result,
);
