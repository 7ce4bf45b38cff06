import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { startGatsby } from '../../tests/support/gatsby.js';
import { listen } from '../../tests/support/serve.js';
import { posts, typicalPage } from '../posts.js';
import { inTurn, percentile } from '../statistics.js';
import { printAgainstBaselines, withRatio } from '../table.js';
import { withBaselines } from '../variants/variants.js';
import { withBrowser } from '../with-browser.js';
import { newSite } from '../workspace.js';

/** The first saves also warm up Node and webpack. */
const UNTIMED_SAVES = 2;
/** Gatsby goes on working after the page has changed, which must not count for the next save. */
const PAUSE_MILLISECONDS = 2000;
const TIMEOUT = 600_000;

async function withDevelop(directory, measure) {
  const { origin, close } = await listen(() => {});
  await close();
  const gatsby = startGatsby(directory, ['develop', '-H', '127.0.0.1', '-p', new URL(origin).port]);
  let hasEnded = false;
  void gatsby.done.then(() => (hasEnded = true));
  try {
    while (!gatsby.output().includes('success Building development bundle')) {
      if (hasEnded || gatsby.output().includes('failed Building development bundle')) {
        throw new Error(`gatsby develop failed in ${directory}:\n${gatsby.output()}`);
      }
      await setTimeout(200);
    }
    return await measure(origin);
  } finally {
    await gatsby.stop();
  }
}

/** Milliseconds from each save of the typical post until its open page shows the new text. */
async function timeSaves(page, variant, directory, count) {
  const times = [];
  for (let save = 0; save < UNTIMED_SAVES + count; save++) {
    await setTimeout(PAUSE_MILLISECONDS);
    const text = `Edit number ${save}.`;
    const start = performance.now();
    appendFileSync(path.join(directory, variant.fileOf('typical')), `\n${text}\n`);
    await page.waitForFunction((wanted) => document.body.textContent.includes(wanted), text, {
      polling: 10,
      timeout: TIMEOUT,
    });
    times.push(performance.now() - start);
  }
  const blocks = await page.locator(variant.isOurs ? '.gatsby-code-block' : 'pre').count();
  if (blocks !== typicalPage().length) throw new Error(`${variant.name} has ${blocks} blocks.`);
  return times.slice(UNTIMED_SAVES);
}

/** The time from saving a post to seeing it, in `gatsby develop`. Variants take turns. */
export async function develop({
  variants = withBaselines(['ours', 'markdown-ours', 'markdown-prismjs']),
  postCount = 60,
  rounds = 2,
  saves = 11,
}) {
  const results = variants.map((variant) => ({ variant, times: [] }));
  await withBrowser([], async (browser) => {
    for (let round = 0; round < rounds; round++) {
      for (const { variant, times } of inTurn(results, round)) {
        const directory = newSite('develop', variant, posts(variant, postCount));
        await withDevelop(directory, async (origin) => {
          const page = await browser.newPage();
          await page.goto(`${origin}/typical/`, { timeout: TIMEOUT });
          await page.locator('pre').first().waitFor({ timeout: TIMEOUT });
          times.push(...(await timeSaves(page, variant, directory, saves)));
          await page.close();
        });
        console.error(`${variant.name}: ${times.slice(-saves).map(Math.round).join(', ')} ms`);
      }
    }
  });
  console.log(`${postCount} posts, median of ${rounds * saves} saves`);
  printAgainstBaselines(results, (result, baseline) => ({
    'save to seen': withRatio(percentile(result.times, 0.5), percentile(baseline.times, 0.5), 'ms'),
  }));
}
