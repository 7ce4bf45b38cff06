/* How a build step does slow work. The compiler implements these types, in `compiler/tasks`. */

/** Records what a result depends on. The result is reused only while all of that is unchanged. */
export interface InputRecorder {
  /**
   * Call this before reading a path or looking for it: a missing file is an input too. Gives a
   * string that changes with the file's content.
   */
  addFile(file: string): string;
  /** The same, for the names in a folder. */
  addListing(folder: string): void;
  /** For a result that another run may improve on, such as one that timed out. */
  doNotCache(): void;
}

export interface ThreadLimits {
  /** For one request. A task with this limit runs its requests one at a time. */
  milliseconds?: number;
  /** The thread fails if it needs more. */
  heapMegabytes?: number;
  /** A thread whose heap has grown past this is replaced after its request. */
  recycleMegabytes?: number;
  /** The thread ends after so long without a request, which frees its memory. */
  idleMilliseconds?: number;
}

export interface TaskOptions<Request> {
  /** Names its folder in the cache. */
  name: string;
  /** The path in `plugin`, without an extension, of a module whose default export is a `TaskModule`. */
  module: string;
  /** Handed to the module, as JSON. */
  setup: object;
  /** What stands for `setup` in cache keys. Without absolute paths, a cache can move with its site. */
  cacheKey?: unknown;
  /** Keeps the results where `gatsby clean` does not delete them. */
  outlivesClean?: boolean;
  /** No two processes may run the tasks with this lock's name at once. */
  lock?: string;
  limits?: ThreadLimits;
  /** For a progress bar, which shows while requests wait. */
  progress?: { title: string; statusOf: (request: Request) => string };
}

/**
 * Gives a result from the cache, or else from a thread, and adds what it depends on to `inputs`.
 * Requests and results must be JSON. It rejects if the module throws or its thread fails, and goes on
 * doing so for that request until the next run.
 */
export type Task<Request, Result> = (request: Request, inputs: InputRecorder) => Promise<Result>;

export type CreateTask = <Request, Result>(options: TaskOptions<Request>) => Task<Request, Result>;

export type TaskHandler<Request, Result> = (
  request: Request,
  inputs: InputRecorder,
) => Result | Promise<Result>;

/** Runs once in each thread. Every result depends on `threadInputs`, and a change restarts the thread. */
export type TaskModule<Setup, Request, Result> = (
  setup: Setup,
  threadInputs: InputRecorder,
) => TaskHandler<Request, Result> | Promise<TaskHandler<Request, Result>>;
