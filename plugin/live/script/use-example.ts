import { useEffect, useRef, useState, type ComponentType } from 'react';
import { describeError } from './run/describe-error.js';
import type { RunHost } from './run/environment.js';
import { run } from './run/run.js';

const MOST_LOG_LINES = 100;

let runCount = 0;

/** One run of the code. */
interface Attempt {
  Result?: ComponentType;
  scriptName: string;
  dispose?: () => void;
}

export interface Example {
  /** What to render: the latest result, or the last good one. */
  Result: ComponentType | undefined;
  error: { message: string; line?: number } | undefined;
  logs: string[];
  /** For the caller to say how `Result` fared. */
  onRendered: () => void;
  onRenderError: (error: unknown) => void;
}

/** Runs `code` whenever it changes, and at no other time. */
export function useExample(
  code: string,
  host: Pick<RunHost, 'components' | 'modules' | 'scope'>,
): Example {
  const [shown, setShown] = useState<Attempt>();
  const [error, setError] = useState<Example['error']>();
  const [logs, setLogs] = useState<string[]>([]);
  const state = useRef({
    host,
    lastGood: undefined as Attempt | undefined,
    running: new Set<Attempt>(),
  }).current;
  useEffect(() => void (state.host = host));

  useEffect(() => {
    const attempt: Attempt = { scriptName: `live-block-${++runCount}.js` };
    const isRunning = (): boolean => state.running.has(attempt);
    const onError = (thrown: unknown): void => {
      if (isRunning()) setError(describeError(thrown, attempt.scriptName));
    };
    const lines: string[] = [];
    let isFlushPending = false;
    const onLog = (text: string): void => {
      if (lines.push(text.slice(0, 2000)) > MOST_LOG_LINES) lines.shift();
      if (isFlushPending) return;
      isFlushPending = true;
      // Later, because code often logs while React is rendering it.
      setTimeout(() => {
        isFlushPending = false;
        if (isRunning()) setLogs(lines.slice());
      });
    };

    state.running.add(attempt);
    setError(undefined);
    try {
      const components = (): RunHost['scope'] => state.host.components();
      const stop = run(
        code,
        attempt.scriptName,
        { ...state.host, components, onError, onLog },
        (Result) => {
          if (isRunning()) setShown({ ...Object.assign(attempt, { Result }) });
        },
      );
      const stopListening = listenForStrayErrors(attempt.scriptName, onError);
      attempt.dispose = () => {
        state.running.delete(attempt);
        stop();
        // Its loops throw as they are stopped, which is still ours to keep quiet.
        setTimeout(stopListening, 10_000);
      };
      setLogs([]);
    } catch (thrown) {
      onError(thrown);
      setLogs((earlier) => (lines.length ? lines.slice() : earlier));
      state.running.delete(attempt);
    }
  }, [code, state]);

  useEffect(() => () => state.running.forEach((attempt) => attempt.dispose?.()), [state]);

  return {
    Result: shown?.Result,
    error,
    logs,
    onRendered() {
      state.lastGood = shown;
      for (const attempt of state.running)
        if (attempt.scriptName !== shown?.scriptName) attempt.dispose?.();
    },
    onRenderError(thrown) {
      setError(describeError(thrown, shown?.scriptName ?? ''));
      if (state.lastGood && state.lastGood !== shown) setShown(state.lastGood);
    },
  };
}

/** Claims the uncaught errors and rejections that come from one script. */
function listenForStrayErrors(scriptName: string, onError: (error: unknown) => void): () => void {
  const listener = (event: ErrorEvent | PromiseRejectionEvent): void => {
    const error: unknown = 'reason' in event ? event.reason : event.error;
    if (!String((error as Error | undefined)?.stack).includes(scriptName)) return;
    event.preventDefault();
    onError(error);
  };
  const types = ['error', 'unhandledrejection'] as const;
  types.forEach((type) => addEventListener(type, listener));
  return () => types.forEach((type) => removeEventListener(type, listener));
}
