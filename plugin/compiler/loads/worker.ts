import { ignoringCase } from '../../core/info/meta.js';
import type { TaskModule } from '../../features/tasks.js';
import type { FenceLoad, FenceSource } from '../../render/custom-fences/types.js';
import type { LoadOutcome, LoadSetup } from './create-load.js';
import { moduleLoader } from './module-loader.js';
import { recordSources } from './source-files.js';

/** Runs one fence's `load`, in a thread. */
const loadTask: TaskModule<LoadSetup, FenceSource, LoadOutcome> = async (setup, threadInputs) => {
  const { file, siteDirectory, options, timeout, offline, cacheDirectory } = setup;
  const loader = moduleLoader(siteDirectory, { moduleCache: true });
  await recordSources(siteDirectory, [file], threadInputs);
  let imported: Promise<FenceLoad<unknown, object>> | undefined;

  return async (fence, inputs) => {
    const outcome: LoadOutcome = { warnings: [] };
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
          doNotCache: () => inputs.doNotCache(),
          // A message may quote a post or a service, and goes to a terminal.
          warn: (message) => outcome.warnings.push(String(message).replace(/(?!\n)\p{Cc}/gu, ' ')),
        },
      );
      outcome.json = JSON.stringify(data);
    } catch (error) {
      outcome.failure = signal.aborted ? `it took over ${timeout} ms` : String(error);
      inputs.doNotCache();
    }
    // The source does not show a module whose name is worked out as the load runs.
    for (const required of Object.keys(loader.cache)) {
      if (!required.includes('node_modules')) threadInputs.addFile(required);
    }
    return outcome;
  };
};

export default loadTask;
