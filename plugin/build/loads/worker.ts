import { parentPort, workerData } from 'node:worker_threads';
import { ignoringCase } from '../../core/info/meta.js';
import type { FenceLoad, FenceSource } from '../../render/custom-fences/types.js';
import { moduleLoader } from './module-loader.js';
import type { LoadOutcome, LoadSetup } from './types.js';

const { file, siteDirectory, options, timeout, offline, cacheDirectory } = workerData as LoadSetup;
const loader = moduleLoader(siteDirectory, { moduleCache: true });
let imported: Promise<FenceLoad<unknown, object>> | undefined;

async function run(fence: FenceSource): Promise<LoadOutcome> {
  const outcome: LoadOutcome = { warnings: [], isCacheable: true, files: [file] };
  const signal = AbortSignal.timeout(timeout);
  try {
    const load = await (imported ??= loader.import(file, { default: true }));
    if (typeof load !== 'function') throw new TypeError('Its default export must be a function.');
    const data = await load(
      { ...fence, meta: ignoringCase(fence.meta) },
      {
        options,
        offline,
        cacheDirectory,
        signal,
        doNotCache: () => (outcome.isCacheable = false),
        warn: (message) => outcome.warnings.push(String(message)),
      },
    );
    outcome.json = JSON.stringify(data);
  } catch (error) {
    outcome.failure = signal.aborted ? `it took over ${timeout} ms` : String(error);
  }
  outcome.files.push(
    ...Object.keys(loader.cache).filter((name) => name !== file && !name.includes('node_modules')),
  );
  return outcome;
}

parentPort!.on('message', (fence: FenceSource) => {
  void run(fence).then((outcome) => parentPort!.postMessage(outcome));
});
parentPort!.postMessage('ready');
