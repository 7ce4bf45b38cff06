import { parentPort, workerData } from 'node:worker_threads';
import { ignoringCase } from '../../core/info/meta.js';
import type { FenceLoad, FenceSource } from '../../render/custom-fences/types.js';
import { moduleLoader } from './module-loader.js';
import { sourceFiles } from './source-files.js';
import type { LoadOutcome, LoadSetup } from './types.js';

const { file, siteDirectory, options, timeout, offline, cacheDirectory } = workerData as LoadSetup;
const loader = moduleLoader(siteDirectory, { moduleCache: true });
// Before the thread says that it is ready, so that this takes none of the load's time.
const sources = await sourceFiles(siteDirectory, [file]);
let imported: Promise<FenceLoad<unknown, object>> | undefined;

async function run(fence: FenceSource): Promise<LoadOutcome> {
  const outcome: LoadOutcome = { warnings: [], isCacheable: true, files: [] };
  const signal = AbortSignal.timeout(timeout);
  try {
    const load = await (imported ??= loader.import(file, { default: true }));
    if (typeof load !== 'function') throw new TypeError('Its default export must be a function.');
    const data = await load(
      { ...fence, meta: ignoringCase(fence.meta) },
      {
        options,
        offline,
        siteDirectory,
        cacheDirectory,
        signal,
        doNotCache: () => (outcome.isCacheable = false),
        // A message may quote a post or a service, and goes to a terminal.
        warn: (message) => outcome.warnings.push(String(message).replace(/(?!\n)\p{Cc}/gu, ' ')),
      },
    );
    outcome.json = JSON.stringify(data);
  } catch (error) {
    outcome.failure = signal.aborted ? `it took over ${timeout} ms` : String(error);
  }
  // The source does not show a module whose name is worked out as the load runs.
  const required = Object.keys(loader.cache).filter((name) => !name.includes('node_modules'));
  outcome.files = Array.from(new Set([file, ...sources, ...required]));
  return outcome;
}

parentPort!.on('message', (fence: FenceSource) => {
  void run(fence).then((outcome) => parentPort!.postMessage(outcome));
});
parentPort!.postMessage('ready');
