import { ignoringCase } from '../../core/info/meta.js';
import { printable } from '../../core/problem.js';
import type { TaskModule } from '../../features/tasks.js';
import type { FenceLoad, FenceSource } from '../../render/custom-fences/types.js';
import type { LoadOutcome, LoadSetup } from './create-load.js';
import { siteFunctions } from './site-functions.js';

type AnyLoad = FenceLoad<unknown, object>;

/** Runs one fence's `load`, in a thread. */
const loadTask: TaskModule<LoadSetup, FenceSource, LoadOutcome> = async (setup, threadInputs) => {
  const { file, siteDirectory, options, timeout, offline, cacheDirectory } = setup;
  const functions = await siteFunctions<AnyLoad>(siteDirectory, [file], threadInputs);

  return async (fence, inputs) => {
    const outcome: LoadOutcome = { warnings: [] };
    const signal = AbortSignal.timeout(timeout);
    try {
      const load = await functions.get(file);
      const data = await load(
        { ...fence, meta: ignoringCase(fence.meta) },
        {
          options,
          offline,
          siteDirectory,
          cacheDirectory,
          signal,
          doNotCache: () => inputs.doNotCache(),
          warn: (message) => outcome.warnings.push(printable(message)),
        },
      );
      outcome.json = JSON.stringify(data);
    } catch (error) {
      outcome.failure = signal.aborted ? `it took over ${timeout} ms` : String(error);
      inputs.doNotCache();
    }
    functions.recordRequired();
    return outcome;
  };
};

export default loadTask;
