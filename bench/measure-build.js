import { startGatsby, withNodeOptions } from '../tests/support/gatsby.js';
import { watchGroup } from './process-group.js';

/** The wall time of a build, and the CPU time and peak memory of Gatsby and its workers. */
export async function measureBuild(directory, nodeOptions = '') {
  const start = performance.now();
  const gatsby = startGatsby(directory, ['build'], withNodeOptions(nodeOptions));
  let fault = 'failed';
  const stopWatching = watchGroup(gatsby.pid, () => {
    fault = 'did nothing for a minute, and was stopped';
    gatsby.stop();
  });
  const code = await gatsby.done;
  const usage = stopWatching();
  if (code !== 0) throw new Error(`The build in ${directory} ${fault}:\n${gatsby.output()}`);
  return { seconds: (performance.now() - start) / 1000, ...usage, output: gatsby.output() };
}
