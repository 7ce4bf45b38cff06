import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { workerFile } from '../../../compiler/package.js';
import type { CheckerSetup, CheckRequest, CheckResult, Packages } from './types.js';

export interface WorkerSetup {
  setup: CheckerSetup;
  packages: Packages;
}

export interface Reply {
  result: CheckResult;
  heapBytes: number;
}

export const THREAD_LIMITS = {
  /** For one block, the compiler's start included. */
  seconds: 60,
  /** One block may not need more. V8 collects by halfway from what is alive to this limit. */
  heapMegabytes: 768,
  /** So a heap this large is not just garbage, and its thread is replaced. */
  recycleMegabytes: 600,
  idleSeconds: 10,
};

/** Keeps the compiler in a thread, which can be stopped, and whose memory all comes back. */
export class CheckerThread {
  private worker: Worker | undefined;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly workerData: WorkerSetup,
    private readonly limits = THREAD_LIMITS,
  ) {}

  /** One call at a time. Rejects when the thread fails or passes a limit. */
  async run(request: CheckRequest): Promise<CheckResult> {
    const { seconds, recycleMegabytes, idleSeconds } = this.limits;
    clearTimeout(this.idleTimer);
    const isFresh = !this.worker;
    const worker = (this.worker ??= this.start());
    const signal = AbortSignal.timeout(seconds * 1000);
    try {
      worker.ref();
      worker.postMessage(request);
      const [{ result, heapBytes }] = (await once(worker, 'message', { signal })) as [Reply];
      if (heapBytes > recycleMegabytes * 2 ** 20) await this.stop();
      else worker.unref();
      this.idleTimer = setTimeout(() => void this.stop(), idleSeconds * 1000).unref();
      return result;
    } catch (error) {
      const isLate = signal.aborted;
      await this.stop();
      if (isLate) throw new Error(`Checking took over ${seconds} seconds`, { cause: error });
      if (isFresh) throw error;
      // What earlier blocks left in the heap is not this one's fault.
      return this.run(request);
    }
  }

  private async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private start(): Worker {
    const worker = new Worker(workerFile('features/twoslash/compile'), {
      workerData: this.workerData,
      resourceLimits: { maxOldGenerationSizeMb: this.limits.heapMegabytes },
    });
    return worker.on('error', () => {
      if (this.worker === worker) this.worker = undefined;
    });
  }
}
