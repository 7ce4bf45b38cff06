import { getHeapStatistics } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { blockChecker } from './check-block.js';
import type { Reply, WorkerSetup } from './checker-thread.js';
import type { CheckRequest } from './types.js';

const { setup, packages } = workerData as WorkerSetup;
const check = blockChecker(setup, packages);

parentPort!.on('message', (request: CheckRequest) => {
  const reply: Reply = { result: check(request), heapBytes: getHeapStatistics().used_heap_size };
  parentPort!.postMessage(reply);
});
