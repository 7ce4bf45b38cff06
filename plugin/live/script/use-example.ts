import { useEffect, useLayoutEffect, useRef, useState, type ComponentType } from 'react';
import { addLogLine, describeError, type Fault } from './run/format-value.js';
import { run, type RunRequest } from './run/run.js';
import { listenForStrayErrors, Script, shownLine } from './run/script.js';
import type { Runnable } from './use-compiled.js';

/** One run of the code. It goes on until a later one has rendered, so that its preview stays alive. */
interface Attempt {
  number: number;
  runnable: Runnable;
  script: Script;
  lines: string[];
  dispose?: () => void;
}

interface Shown {
  attempt: Attempt;
  Result: ComponentType;
  hasFailed?: boolean;
}

/** An error, with its line among those that the reader saw in `text`. */
export interface ShownFault extends Fault {
  text: string;
}

function asShown({ message, line }: Fault, { text, compiled }: Runnable): ShownFault {
  return { message, line: shownLine(line, compiled.hiddenLines), text };
}

export interface Example {
  /** What to render: the latest result, or the last good one. */
  Result: ComponentType | undefined;
  error: ShownFault | undefined;
  logs: string[];
  /** For the caller to say whether `Result` rendered. */
  onRendered: () => void;
  onRenderError: (error: unknown) => void;
}

/** Runs `runnable` whenever it changes, and at no other time. */
export function useExample(
  runnable: Runnable | undefined,
  host: Pick<RunRequest, 'components' | 'modules' | 'scope'>,
): Example {
  const [shown, setShown] = useState<Shown>();
  const [error, setError] = useState<ShownFault>();
  const [logs, setLogs] = useState<string[]>([]);
  const state = useRef({
    host,
    count: 0,
    shown,
    lastGood: shown,
    running: new Set<Attempt>(),
    show(next: Shown): void {
      state.shown = next;
      setShown(next);
    },
    onRenderError(thrown: unknown, attempt: Attempt): void {
      const { shown: failed, lastGood } = state;
      // Ignores what an old result throws as it is replaced.
      if (failed?.attempt !== attempt) return;
      failed.hasFailed = true;
      setError(asShown(describeError(thrown, attempt.script.lineOf(thrown)), attempt.runnable));
      if (!lastGood || lastGood.hasFailed) return;
      if (lastGood.attempt !== attempt) attempt.dispose?.();
      state.show(lastGood);
    },
  }).current;
  useEffect(() => void (state.host = host));

  useEffect(() => {
    if (!runnable) return;
    const { compiled, evaluate } = runnable;
    if ('fault' in compiled) return setError(asShown(compiled.fault, runnable));

    const script = new Script();
    const lines: string[] = [];
    const attempt: Attempt = { number: ++state.count, runnable, script, lines };
    const isCurrent = (): boolean =>
      state.running.has(attempt) && attempt.number >= (state.shown?.attempt.number ?? 0);
    const onFault = (fault: Fault): void => {
      if (isCurrent()) setError(asShown(fault, runnable));
    };
    const onError = (thrown: unknown): void =>
      onFault(describeError(thrown, script.lineOf(thrown)));
    let isFlushPending = false;
    const onLog = (text: string): void => {
      addLogLine(lines, text);
      if (isFlushPending) return;
      isFlushPending = true;
      // Later, because code often logs while React is rendering it.
      setTimeout(() => {
        isFlushPending = false;
        if (isCurrent()) setLogs(lines.slice());
      });
    };

    let stop: (() => void) | undefined;
    const stopListening = listenForStrayErrors(script, onFault);
    attempt.dispose = () => {
      state.running.delete(attempt);
      stop?.();
      // The guards of a disposed run's loops throw, and those errors must not reach the page.
      setTimeout(stopListening, 10_000);
    };
    state.running.add(attempt);
    setError(undefined);
    try {
      stop = run({
        ...state.host,
        components: () => state.host.components(),
        program: compiled,
        evaluate,
        script,
        onLog,
        onError,
        onResult: (Result) => isCurrent() && state.show({ attempt, Result }),
        onRenderError: (thrown) => state.onRenderError(thrown, attempt),
      });
      setLogs([]);
    } catch (thrown) {
      onError(thrown);
      setLogs((earlier) => (lines.length ? lines.slice() : earlier));
      attempt.dispose();
    }
    // A run that is still awaiting must not show its result or error over that of newer code.
    return () => {
      if (![state.shown, state.lastGood].some((result) => result?.attempt === attempt))
        attempt.dispose?.();
    };
  }, [runnable, state]);

  // What the code has logged by now is painted with its result, and not a frame later.
  useLayoutEffect(() => {
    if (shown?.attempt.number === state.count) setLogs(shown.attempt.lines.slice());
  }, [shown, state]);

  useEffect(() => () => state.running.forEach((attempt) => attempt.dispose?.()), [state]);

  return {
    Result: shown?.Result,
    error,
    logs,
    onRendered() {
      if (!shown || shown.hasFailed) return;
      state.lastGood = shown;
      for (const attempt of state.running)
        if (attempt.number < shown.attempt.number) attempt.dispose?.();
    },
    onRenderError: (thrown) => shown && state.onRenderError(thrown, shown.attempt),
  };
}
