import type { Site } from '../compiler/options/resolve-site.js';
import { packageName } from '../compiler/package.js';
import { createMutex } from './gatsby-core.js';

const POLL_MILLISECONDS = 50;

/** Markdown is compiled in several query workers, but a fence's loads must still run one at a time. */
export function takingTurns(site: Site): Site {
  if (!process.env.GATSBY_WORKER_ID) return site;
  for (const [name, fence] of site.compile.fences) {
    const { load } = fence;
    if (!load) continue;
    let latest: Promise<unknown> = Promise.resolve();
    fence.load = (source, inputs) => {
      const turn = latest.then(async () => {
        const mutex = createMutex(`${packageName} ${name}`, POLL_MILLISECONDS);
        await mutex.acquire();
        return load(source, inputs).finally(() => mutex.release());
      });
      latest = turn.catch(() => undefined);
      return turn;
    };
  }
  return site;
}
