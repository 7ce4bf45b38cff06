import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { workerFile } from '../package.js';
import type { FenceSource } from '../../render/custom-fences/types.js';
import type { LoadOutcome, LoadSetup } from './types.js';

/** How long a load has, once its signal aborts, to return what it has. */
const GRACE_MILLISECONDS = 1000;

/** Runs a `load` in a thread, so that even an endless loop or a stray rejection cannot stop the build. */
export class LoadThread {
  private worker: Worker | undefined;

  constructor(private readonly setup: LoadSetup) {}

  /** One call at a time. Never rejects. */
  async run(fence: FenceSource): Promise<LoadOutcome> {
    const { file, timeout } = this.setup;
    try {
      const worker = this.worker ?? (await this.start());
      const limit = new AbortController();
      const timer = setTimeout(
        () => limit.abort(`it took over ${timeout} ms`),
        timeout + GRACE_MILLISECONDS,
      );
      const onExit = (): void => limit.abort('it ended its process');
      worker.once('exit', onExit).postMessage(fence);
      try {
        return ((await once(worker, 'message', { signal: limit.signal })) as [LoadOutcome])[0];
      } finally {
        clearTimeout(timer);
        worker.off('exit', onExit).unref();
      }
    } catch (error) {
      this.stop();
      const { name, cause } = Object(error) as Partial<Error>;
      const failure = String(name === 'AbortError' ? cause : error);
      return { failure, warnings: [], isCacheable: false, files: [file] };
    }
  }

  /** The next call starts afresh, and reads the load's files again. */
  stop(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }

  private async start(): Promise<Worker> {
    const worker = new Worker(workerFile('compiler/loads'), { workerData: this.setup });
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    worker.on('error', forget).on('exit', forget);
    await once(worker, 'message');
    return (this.worker = worker);
  }
}
