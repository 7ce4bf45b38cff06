/* Joins the cache, the queue and the worker, for loads, Shiki and Twoslash alike. */
import path from 'node:path';
import type { CreateTask, Task, TaskOptions } from '../../features/tasks.js';
import { codeVersion, compiledFile } from '../package.js';
import { Cache, type CacheContext, type Entry } from './cache.js';
import { Inputs } from './inputs.js';
import { createQueue, TaskWorker, type Outcome } from './worker.js';

/** Called when a request is queued. What it returns is called when that request is done. */
export type Progress = (status: string) => () => void;

export interface TaskContext extends CacheContext {
  /** For results that outlive `gatsby clean`. */
  cacheDirectory: string;
  progressBar?: (title: string) => Progress;
  /** Runs `work` while no other process of this run holds the lock of that name. */
  withLock?: <Result>(name: string, work: () => Promise<Result>) => Promise<Result>;
}

/** The folders that hold a folder for each cache. */
export const cacheRoots = (context: TaskContext): Record<'lasting' | 'untilClean', string> => ({
  // Its siblings belong to the site's loads, and none of theirs has an `@` in its name.
  lasting: path.join(context.cacheDirectory, '@results'),
  untilClean: path.join(context.siteDirectory, '.cache', 'code-fences'),
});

export const taskFactory =
  (context: TaskContext): CreateTask =>
  (options) =>
    createTask(options, context);

function createTask<Request, Result>(
  options: TaskOptions<Request>,
  context: TaskContext,
): Task<Request, Result> {
  const { name, module, setup, cacheKey = setup, outlivesClean, lock, limits, progress } = options;
  const { runId, progressBar, withLock } = context;
  const roots = cacheRoots(context);
  const directory = path.join(outlivesClean ? roots.lasting : roots.untilClean, name);
  const cache = new Cache<Outcome<Result>>(directory, context);
  const worker = new TaskWorker<Request, Result>(
    { file: compiledFile(module), setup, runId },
    limits,
  );
  const showProgress = progress && progressBar?.(progress.title);
  const enqueue = createQueue();
  const keyPrefix = JSON.stringify([codeVersion(), cacheKey]);
  /** Equal requests share one turn. */
  const pending = new Map<string, Promise<Entry<Outcome<Result>>>>();

  async function run(request: Request, key: string): Promise<Entry<Outcome<Result>>> {
    // First, as this may create a `node_modules` that the task would record as missing.
    cache.createDirectory();
    const reply = await worker.run(request);
    const inputs = new Inputs(runId);
    inputs.add(reply.threadInputs);
    inputs.add(reply.inputs);
    // The next run may do better. Within this one, a post's two bundles must agree.
    if ('failure' in reply.outcome) inputs.doNotCache();
    const entry = { value: reply.outcome, inputs: inputs.toRecord() };
    cache.write(key, entry);
    return entry;
  }

  function schedule(request: Request, key: string): Promise<Entry<Outcome<Result>>> {
    // With no time to keep, requests wait in the thread, which then works on while this one is busy.
    if (!limits?.milliseconds) return run(request, key);
    // Another process may have done the work meanwhile.
    const turn = async (): Promise<Entry<Outcome<Result>>> => cache.read(key) ?? run(request, key);
    return enqueue(lock && withLock ? () => withLock(lock, turn) : turn);
  }

  function start(request: Request, key: string): Promise<Entry<Outcome<Result>>> {
    const done = showProgress?.(progress!.statusOf(request));
    const entry = schedule(request, key).finally(() => (pending.delete(key), done?.()));
    pending.set(key, entry);
    return entry;
  }

  return async (request, recorder) => {
    const key = keyPrefix + JSON.stringify(request);
    const { value, inputs } = await (pending.get(key) ?? cache.read(key) ?? start(request, key));
    // Every recorder is one of these. Build steps know it by a narrower type.
    (recorder as Inputs).add({ ...inputs, cacheEntries: [cache.fileOf(key)] });
    if ('failure' in value) throw Object.assign(new Error(), value.failure);
    return value.result;
  };
}
