import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const output = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();

function fromProc(group) {
  const [pageSize, ticks] = ['PAGESIZE', 'CLK_TCK'].map((name) => Number(output('getconf', name)));
  // Other processes are read only once, which is most of the cost of a sample.
  let outsiders = new Set();
  function read(pid) {
    let stat;
    try {
      stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    } catch (error) {
      // It has ended since the folder was listed.
      if (error.code === 'ENOENT' || error.code === 'ESRCH') return [];
      throw error;
    }
    // proc(5) numbers the fields from 1. The second is a name, which may hold spaces.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const field = (number) => Number(fields[number - 3]);
    if (field(5) !== group) return [];
    return [{ pid, seconds: (field(14) + field(15)) / ticks, bytes: field(24) * pageSize }];
  }
  return () => {
    const pids = readdirSync('/proc').filter(Number);
    const members = pids.filter((pid) => !outsiders.has(pid)).flatMap(read);
    outsiders = new Set(pids);
    for (const { pid } of members) outsiders.delete(pid);
    return members;
  };
}

const fromPs = (group) => () =>
  output('ps', '-A', '-o', 'pgid=,pid=,time=,rss=')
    .split('\n')
    .map((row) => row.trim().split(/\s+/))
    .filter(([pgid]) => Number(pgid) === group)
    .map(([, pid, time, kilobytes]) => ({
      pid,
      seconds: time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0),
      bytes: kilobytes * 1024,
    }));

/**
 * Samples a process group. The function that it gives stops that, and gives CPU time and peak memory.
 * `onIdle` is called after a minute with less than a second of CPU time.
 */
export function watchGroup(group, onIdle) {
  const [list, interval] = existsSync('/proc/self/stat')
    ? [fromProc(group), 100]
    : [fromPs(group), 500];
  const secondsByPid = new Map();
  let peak = 0;
  const sampler = setInterval(() => {
    let total = 0;
    for (const { pid, seconds, bytes } of list()) {
      // A process that has only just been forked still reports its parent's memory.
      if (secondsByPid.has(pid)) total += bytes;
      secondsByPid.set(pid, seconds);
    }
    peak = Math.max(peak, total);
  }, interval);
  const cpuSeconds = () => [...secondsByPid.values()].reduce((sum, seconds) => sum + seconds, 0);
  let earlier = 0;
  const idleCheck = setInterval(() => {
    if (cpuSeconds() - earlier < 1) onIdle?.();
    earlier = cpuSeconds();
  }, 60_000);
  return () => {
    clearInterval(sampler);
    clearInterval(idleCheck);
    return { cpuSeconds: cpuSeconds(), megabytes: peak / 2 ** 20 };
  };
}
