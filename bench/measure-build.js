import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { startGatsby } from '../tests/support/gatsby.js';

/** The resident memory of Gatsby and its workers, which share a process group. */
async function megabytesOf(group) {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pgid=,rss=']);
  const rows = stdout
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number));
  return rows.reduce((sum, [pgid, kilobytes]) => sum + (pgid === group ? kilobytes / 1024 : 0), 0);
}

export async function measureBuild(directory, env) {
  const start = performance.now();
  const gatsby = startGatsby(directory, ['build'], env);
  let megabytes = 0;
  const sampler = setInterval(async () => {
    const now = await megabytesOf(gatsby.pid);
    megabytes = Math.max(megabytes, now);
  }, 500);
  const code = await gatsby.done;
  clearInterval(sampler);
  if (code !== 0) throw new Error(`The build in ${directory} failed:\n${gatsby.output()}`);
  return { seconds: (performance.now() - start) / 1000, megabytes, output: gatsby.output() };
}
