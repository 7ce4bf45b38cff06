/* Most readers never edit an example, so the build compiles it, and the compilers load only for an edit. */
import { useEffect, useState } from 'react';
import type { CompiledExample, LiveSetup } from '../../render/live-block/types.js';
import type * as Editing from './editing.js';
import { evaluateCompiled, type Evaluate } from './run/run.js';

export interface Runnable {
  /** The text that was compiled. */
  text: string;
  compiled: CompiledExample;
  evaluate: Evaluate;
}

/** webpack fetches this once, and again only after a failure. */
export const loadCompilers = (): Promise<typeof Editing> => import('./editing.js');

/**
 * The latest text that has been compiled. While the compilers load, that is an earlier one, or none.
 * The result keeps its identity until the text changes, so their arrival runs nothing again.
 */
export function useCompiled(
  text: string,
  original: string,
  setup: LiveSetup,
): { runnable: Runnable | undefined; hasFailed: boolean } {
  const [fromBuild] = useState<Runnable | undefined>(
    setup.compiled && { text: original, compiled: setup.compiled, evaluate: evaluateCompiled },
  );
  const isFromBuild = text === fromBuild?.text;
  const [runnable, setRunnable] = useState(isFromBuild ? fromBuild : undefined);
  const [hasFailed, setHasFailed] = useState(false);

  useEffect(() => {
    setHasFailed(false);
    if (isFromBuild) return setRunnable(fromBuild);
    let isCurrent = true;
    loadCompilers().then(
      ({ compileEdit }) => isCurrent && setRunnable(compileEdit(text, original, setup)),
      () => isCurrent && setHasFailed(true),
    );
    return () => void (isCurrent = false);
  }, [text, original, setup, fromBuild, isFromBuild]);

  return { runnable, hasFailed };
}
