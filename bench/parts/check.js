import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { binOf } from '../../tests/support/check.js';
import { posts } from '../posts.js';
import { watchGroup } from '../process-group.js';
import { median } from '../statistics.js';
import { variantOf } from '../variants/variants.js';
import { newSite } from '../workspace.js';

async function measureCheck(directory, paths, postCount) {
  const { resolve } = createRequire(path.join(directory, 'package.json'));
  const bin = binOf(path.dirname(resolve('gatsby-plugin-code-fences/package.json')));
  const start = performance.now();
  const child = spawn(process.execPath, [bin, 'check', '--format', 'json', ...paths], {
    cwd: directory,
    stdio: ['ignore', 'pipe', 'inherit'],
    detached: true,
  });
  const stopWatching = watchGroup(child.pid);
  const [output] = await Promise.all([text(child.stdout), once(child, 'close')]);
  const usage = { seconds: (performance.now() - start) / 1000, ...stopWatching() };
  const { posts: read, fences } = JSON.parse(output || '{}');
  if (!(read >= postCount && fences >= postCount * 20))
    throw new Error(`check read ${read} posts and ${fences} fences in ${directory}.`);
  return usage;
}

/** Prints the time and memory of `check`, for one post of a large site and for all of them. */
export async function check({ postCount = 600, rounds = 3 }) {
  const rows = {};
  for (const [format, name] of Object.entries({ MDX: 'ours', Markdown: 'markdown-ours' })) {
    const variant = variantOf(name);
    const directory = newSite('check', variant, posts(variant, postCount));
    for (const [count, paths] of [
      [1, [variant.fileOf('typical')]],
      [postCount, []],
    ]) {
      const runs = [];
      while (runs.length < rounds) runs.push(await measureCheck(directory, paths, count));
      rows[`${format}, ${count} of ${postCount} posts`] = {
        seconds: median(runs, 'seconds').toFixed(1),
        'CPU seconds': median(runs, 'cpuSeconds').toFixed(1),
        'peak MB': median(runs, 'megabytes').toFixed(0),
      };
    }
  }
  console.table(rows);
}
