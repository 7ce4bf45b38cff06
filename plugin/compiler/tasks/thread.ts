/* What every thread runs: it sets up a task's module, and answers the requests of a `TaskWorker`. */
import { pathToFileURL } from 'node:url';
import { getHeapStatistics } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import type { TaskHandler, TaskModule } from '../../features/tasks.js';
import { Inputs } from './inputs.js';
import { createQueue, describeFailure, type Reply, type ThreadSetup } from './worker.js';

const { file, setup, runId } = JSON.parse(workerData as string) as ThreadSetup;
const threadInputs = new Inputs(runId);
const enqueue = createQueue();
let handle: TaskHandler<unknown, unknown>;

function answer(work: (inputs: Inputs) => unknown): void {
  void enqueue(async () => {
    const inputs = new Inputs(runId);
    let outcome: Reply<unknown>['outcome'];
    try {
      outcome = { result: await work(inputs) };
    } catch (error) {
      outcome = { failure: describeFailure(error) };
    }
    parentPort!.postMessage({
      outcome,
      inputs: inputs.toRecord(),
      threadInputs: threadInputs.toRecord(),
      heapBytes: getHeapStatistics().used_heap_size,
    } satisfies Reply<unknown>);
  });
}

answer(async () => {
  const module = (await import(pathToFileURL(file).href)) as {
    default: TaskModule<object, unknown, unknown>;
  };
  handle = await module.default(setup, threadInputs);
});
parentPort!.on('message', (request: unknown) => answer((inputs) => handle(request, inputs)));
