import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const BLOCKS = 500;
const STEP = 100;

/** Plain types, an error, the DOM, React, Node, and flags that make the compiler parse anew. */
const SAMPLES = [
  (n) => `interface Item${n} { id: number; tags: string[] }
const byTag = (items: Item${n}[]) => items.flatMap((item) => item.tags.map((tag) => [tag, item.id]));
const pairs = byTag([{ id: ${n}, tags: ['a'] }]);
//    ^?`,
  (n) => `// @errors: 2322
type Getters<T> = { [K in keyof T & string as \`get\${Capitalize<K>}\`]: () => T[K] };
const user: Getters<{ age${n}: number }> = { getAge${n}: () => 'old' };`,
  (n) => `const button = document.querySelector<HTMLButtonElement>('#send-${n}');
button?.addEventListener('click', async (event) => console.log(event.x, await fetch('/send')));`,
  (n) => `import { useState } from 'react';
export function Counter${n}() {
  const [count, setCount] = useState(${n});
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}`,
  (n) => `// @target: ${['es2020', 'es2022', 'esnext'][n % 3]}
import { readFile } from 'node:fs/promises';
export const text${n} = await readFile(process.argv[2], 'utf8');`,
];

/** Checks every block as one build would, and gives a row for each step. */
async function pass(name, cacheDirectory) {
  const { createChecker } = await import('../dist/esm/features/twoslash/compile/create-checker.js');
  const { Inputs } = await import('../dist/esm/compiler/tasks/inputs.js');
  const { taskFactory } = await import('../dist/esm/compiler/tasks/task.js');
  const siteDirectory = process.cwd();
  const check = createChecker(
    { siteDirectory, fileRoot: siteDirectory },
    taskFactory({ siteDirectory, cacheDirectory, runId: name }),
  );
  const rows = {};
  for (let first = 0; first < BLOCKS; first += STEP) {
    const start = process.cpuUsage();
    let peak = 0;
    for (let n = first; n < first + STEP; n++) {
      const code = SAMPLES[n % SAMPLES.length](n);
      const result = await check({ code, extension: 'tsx', access: 'anything' }, new Inputs(name));
      if (!result.annotated?.hovers.length || result.findings.length) {
        throw new Error(`Block ${n} was not checked cleanly: ${JSON.stringify(result)}`);
      }
      peak = Math.max(peak, process.memoryUsage.rss());
    }
    const { user, system } = process.cpuUsage(start);
    rows[`${name}, blocks ${first + 1} to ${first + STEP}`] = {
      'CPU ms a block': Math.round((user + system) / 1000 / STEP),
      'peak MB': Math.round(peak / 2 ** 20),
    };
  }
  return rows;
}

/** Prints the time and the process's memory over 500 different blocks, cold and then cached. */
export async function twoslash() {
  const cacheDirectory = mkdtempSync(path.join(tmpdir(), 'code-fences-twoslash-'));
  try {
    const cold = await pass('cold', cacheDirectory);
    // The first pass's thread ends when it has been idle, and must not count for the second.
    const { THREAD_LIMITS } =
      await import('../dist/esm/features/twoslash/compile/create-checker.js');
    await new Promise((resolve) => setTimeout(resolve, THREAD_LIMITS.idleMilliseconds + 2000));
    console.table({ ...cold, ...(await pass('cached', cacheDirectory)) });
  } finally {
    rmSync(cacheDirectory, { recursive: true });
  }
}
