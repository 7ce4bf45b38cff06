import type { CreateTask, InputRecorder } from '../../features/tasks.js';
import type { FenceSource } from '../../render/custom-fences/types.js';
import { TIMED_OUT } from '../tasks/worker.js';

/** What stays the same for every call of one fence's `load`. */
export interface LoadSetup {
  /** The fence's language. */
  name: string;
  file: string;
  siteDirectory: string;
  options: object;
  timeout: number;
  offline: boolean;
  cacheDirectory: string;
}

export interface LoadOutcome {
  /** The result as JSON; absent for `undefined`. */
  json?: string;
  /** Why there is no result. */
  failure?: string;
  warnings: string[];
}

/** Never rejects. */
export type Load = (fence: FenceSource, inputs: InputRecorder) => Promise<LoadOutcome>;

/** How long a load has, once its signal aborts, to return what it has. */
const GRACE_MILLISECONDS = 1000;

/**
 * Wraps a fence's `load`: once for equal fences, cached until its code changes, and one at a time,
 * which spares the service behind it and makes the time limit exact.
 */
export function createLoad(setup: LoadSetup, createTask: CreateTask): Load {
  const run = createTask<FenceSource, LoadOutcome>({
    name: 'loads',
    module: 'compiler/loads/worker',
    setup,
    lock: setup.name,
    limits: { milliseconds: setup.timeout + GRACE_MILLISECONDS },
    progress: { title: 'Loading data for code fences', statusOf: ({ language }) => language },
  });
  return (fence, inputs) =>
    run(fence, inputs).catch((error: NodeJS.ErrnoException) => ({
      failure: error.code === TIMED_OUT ? `it took over ${setup.timeout} ms` : String(error),
      warnings: [],
    }));
}
