import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { startGatsby } from '../../tests/support/gatsby.js';
import { listen } from '../../tests/support/serve.js';
import { posts, typicalPage } from '../posts.js';
import { inTurn, median, pairedRatio } from '../statistics.js';
import { printAgainstBaselines, withInterval } from '../table.js';
import { withBaselines } from '../variants/variants.js';
import { withBrowser } from '../with-browser.js';
import { newSite } from '../workspace.js';

/** The first saves also warm up Node and webpack. */
const UNTIMED_SAVES = 2;
/** Gatsby goes on working after the page has changed, which must not count for the next save. */
const PAUSE_MILLISECONDS = 2000;
const TIMEOUT = 600_000;
/** Gatsby can miss a save, with no highlighter too. */
const SAVE_TIMEOUT = 60_000;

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

/** Starts each result's site and opens its typical post. They all stay open while `measure` runs. */
async function withOpenPosts(browser, [result, ...others], postCount, measure) {
  if (!result) return measure();
  const { variant } = result;
  result.directory = newSite('develop', variant, posts(variant, postCount));
  await withDevelop(result.directory, async (origin) => {
    const page = (result.page = await browser.newPage());
    await page.goto(`${origin}/typical/`, { timeout: TIMEOUT });
    await page.locator('pre').first().waitFor({ timeout: TIMEOUT });
    await withOpenPosts(browser, others, postCount, measure);
    const blocks = await page.locator(variant.isOurs ? '.gatsby-code-block' : 'pre').count();
    if (blocks !== typicalPage().length) throw new Error(`${variant.name} has ${blocks} blocks.`);
    await page.close();
  });
}

/** Milliseconds from a save of the typical post until its open page shows the new text. */
async function timeSave({ variant, directory, page }, text) {
  await setTimeout(PAUSE_MILLISECONDS);
  const start = performance.now();
  appendFileSync(path.join(directory, variant.fileOf('typical')), `\n${text}\n`);
  const shows = (wanted) => document.body.textContent.includes(wanted);
  await page.waitForFunction(shows, text, { polling: 10, timeout: SAVE_TIMEOUT }).catch((cause) => {
    throw new Error(`${variant.name} did not show "${text}".`, { cause });
  });
  return performance.now() - start;
}

/** Saves take turns, as a machine's speed drifts by more in a minute than the variants differ. */
async function timeSaves(results, count) {
  for (let save = 0; save < UNTIMED_SAVES + count; save++) {
    for (const result of inTurn(results, save)) {
      const milliseconds = await timeSave(result, `Edit number ${save}.`);
      if (save >= UNTIMED_SAVES) result.saves.push({ milliseconds });
    }
  }
  for (const { variant, saves } of results) {
    const times = saves.slice(-count).map(({ milliseconds }) => Math.round(milliseconds));
    console.error(`${variant.name}: ${times.join(', ')} ms`);
  }
}

function rowOf({ saves }, baseline) {
  const own = `${median(saves, 'milliseconds').toFixed(0)} ms`;
  if (saves === baseline.saves) return { 'save to seen': own };
  const ratio = withInterval(pairedRatio(saves, baseline.saves, 'milliseconds'), 2, 'x');
  return { 'save to seen': `${ratio}, ${own}` };
}

/** The time from saving a post to seeing it, in `gatsby develop`. */
export async function develop({
  variants = withBaselines(['ours', 'markdown-ours', 'markdown-prismjs']),
  postCount = 60,
  rounds = 2,
  saves = 11,
}) {
  const results = variants.map((variant) => ({ variant, saves: [] }));
  await withBrowser([], async (browser) => {
    for (const baseline of new Set(variants.map((variant) => variant.baseline))) {
      const compared = results.filter(({ variant }) => variant.baseline === baseline);
      for (let round = 0; round < rounds; round++) {
        const inOrder = inTurn(compared, round);
        await withOpenPosts(browser, inOrder, postCount, () => timeSaves(compared, saves));
      }
    }
  });
  console.log(`${postCount} posts, median of ${rounds * saves} saves`);
  printAgainstBaselines(results, rowOf);
}
