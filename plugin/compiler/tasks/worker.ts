/* Runs a task's module in a thread, where even an endless loop or a stray rejection harms no build. */
import { Worker } from 'node:worker_threads';
import type { ThreadLimits } from '../../features/tasks.js';
import { compiledFile } from '../package.js';
import { areCurrent, Inputs, type InputRecord } from './inputs.js';

export interface ThreadSetup {
  /** The file of a `TaskModule`. */
  file: string;
  setup: object;
  runId: string;
}

/** An `Error` would lose its name and its `code` in JSON. */
export interface Failure {
  name: string;
  message: string;
  code?: string;
}

export type Outcome<Result> = { result: Result } | { failure: Failure };

/** What a thread posts: once when it is ready, and then once for each request, in their order. */
export interface Reply<Result> {
  outcome: Outcome<Result>;
  inputs: InputRecord;
  threadInputs: InputRecord;
  heapBytes: number;
}

export function describeFailure(error: unknown): Failure {
  const { name = 'Error', message = String(error), code } = Object(error) as Partial<Failure>;
  return { name: String(name), message: String(message), code };
}

/** The `code` of the error for a request that passed its time limit. */
export const TIMED_OUT = 'ETIMEDOUT';

/** One thread, from its start to its end. */
class Thread<Request, Result> {
  readonly ready: Promise<Reply<unknown>>;
  /** As of its latest reply. */
  inputs: InputRecord;
  hasEnded = false;
  private readonly worker: Worker;
  private readonly waiting: ((reply: Reply<Result>) => void)[] = [];

  constructor(
    private readonly setup: ThreadSetup,
    { heapMegabytes }: ThreadLimits,
  ) {
    this.inputs = new Inputs(setup.runId).toRecord();
    this.worker = new Worker(compiledFile('compiler/tasks/thread'), {
      // As JSON, because an option that a config has imported may be an object that cannot be cloned.
      workerData: JSON.stringify(setup),
      resourceLimits: heapMegabytes ? { maxOldGenerationSizeMb: heapMegabytes } : undefined,
    });
    this.worker
      .on('message', (reply: Reply<Result>) => {
        this.inputs = reply.threadInputs;
        this.waiting.shift()?.(reply);
        if (this.waiting.length === 0) this.worker.unref();
      })
      .on('error', (error) => this.end(error))
      .on('exit', () => this.end(new Error('it ended its process')));
    this.ready = this.nextReply();
  }

  ask(request: Request): Promise<Reply<Result>> {
    this.worker.ref();
    this.worker.postMessage(request);
    return this.nextReply();
  }

  get isIdle(): boolean {
    return this.waiting.length === 0;
  }

  /** Requests that are still waiting fail with `error`. */
  end(error?: unknown): void {
    this.hasEnded = true;
    void this.worker.terminate();
    const outcome = { failure: describeFailure(error) };
    const inputs = new Inputs(this.setup.runId).toRecord();
    for (const settle of this.waiting.splice(0)) {
      settle({ outcome, inputs, threadInputs: this.inputs, heapBytes: 0 });
    }
  }

  private nextReply(): Promise<Reply<Result>> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }
}

/** Starts a thread for the first request, and replaces one that has failed, grown or gone stale. */
export class TaskWorker<Request, Result> {
  private thread: Thread<Request, Result> | undefined;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly setup: ThreadSetup,
    private readonly limits: ThreadLimits = {},
  ) {}

  /** Never rejects. Requests may overlap, but the time limit counts from this call. */
  async run(request: Request): Promise<Reply<Result>> {
    const { milliseconds, recycleMegabytes = Infinity, idleMilliseconds } = this.limits;
    clearTimeout(this.idleTimer);
    // A thread cannot load a module again.
    if (this.thread?.isIdle && !areCurrent(this.thread.inputs, this.setup.runId)) this.thread.end();
    const isFresh = !this.thread || this.thread.hasEnded;
    if (isFresh) this.thread = new Thread(this.setup, this.limits);
    const thread = this.thread!;

    const start = await thread.ready;
    if ('failure' in start.outcome) {
      thread.end();
      return start as Reply<Result>;
    }
    if (thread.hasEnded) return this.run(request);
    const timeOut = Object.assign(new Error(`It took over ${milliseconds! / 1000} seconds`), {
      code: TIMED_OUT,
    });
    const timer = milliseconds && setTimeout(() => thread.end(timeOut), milliseconds);
    const reply = await thread.ask(request);
    clearTimeout(timer);

    // What earlier requests left in the heap is not this one's fault.
    const { code } = 'failure' in reply.outcome ? reply.outcome.failure : { code: undefined };
    if (code === 'ERR_WORKER_OUT_OF_MEMORY' && !isFresh) return this.run(request);
    if (!thread.isIdle) return reply;
    if (reply.heapBytes > recycleMegabytes * 2 ** 20) thread.end();
    else if (idleMilliseconds) {
      this.idleTimer = setTimeout(() => thread.end(), idleMilliseconds).unref();
    }
    return reply;
  }
}

/** Gives a function that runs each job after those before it, whether or not they fail. */
export function createQueue(): <Result>(job: () => Result | Promise<Result>) => Promise<Result> {
  let latest: Promise<unknown> = Promise.resolve();
  return (job) => {
    const result = latest.then(job);
    latest = result.catch(() => undefined);
    return result;
  };
}
