import { randomUUID } from 'node:crypto';
import { Inputs } from '../../plugin/compiler/tasks/inputs.js';
import { taskFactory } from '../../plugin/compiler/tasks/task.js';

/** What one build hands to a task. `progress` counts the requests that the cache did not answer. */
export function newRun({ progress = { queued: 0, done: 0 }, ...directories }) {
  const runId = randomUUID();
  const progressBar = () => () => (progress.queued++, () => progress.done++);
  return {
    createTask: taskFactory({
      cacheDirectory: directories.siteDirectory,
      ...directories,
      runId,
      progressBar,
    }),
    inputs: new Inputs(runId),
  };
}
