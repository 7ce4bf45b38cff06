import { pageWeight } from '../../tests/support/page-weight.js';
import { builtSite } from '../built-site.js';
import { measureVisit } from '../measure-page.js';
import { posts } from '../posts.js';
import { prove } from '../proof.js';
import { inTurn, median, pairedDifference } from '../statistics.js';
import { printAgainstBaselines, withInterval, withRatio } from '../table.js';
import { VARIANTS } from '../variants/variants.js';
import { withBrowser } from '../with-browser.js';

/** The static block gets a chunk of its own once ten pages share it, as it has in a large site. */
const POSTS = 11;
const FENCES_IN_OTHER_POSTS = 2;

/** The main thread's time beyond that of this plugin, in the same kind of site. */
function beyondOurs(result, results) {
  const ours = results.find(
    ({ variant }) => variant.isOurs && variant.baseline === result.variant.baseline,
  );
  if (!ours || ours === result) return '';
  return withInterval(pairedDifference(result.visits, ours.visits, 'total'), 1);
}

function rowOf(result, baseline, results) {
  const weight = (page) =>
    result === baseline
      ? `${(result[page] / 1000).toFixed(1)} kB`
      : `+${((result[page] - baseline[page]) / 1000).toFixed(2)} kB`;
  const { visits } = result;
  return {
    'no code': weight('prose'),
    '3 blocks': weight('short'),
    '20 blocks': weight('typical'),
    'main thread': withRatio(median(visits, 'total'), median(baseline.visits, 'total'), 'ms'),
    'beyond ours, ms': beyondOurs(result, results),
    'script, ms': Math.round(median(visits, 'script')),
    'style and layout, ms': Math.round(median(visits, 'layout')),
    'layout shift': Number(Math.max(...visits.map(({ shift }) => shift)).toPrecision(2)),
  };
}

/** What a reader pays: bytes, main thread and layout shift. */
export async function pages({ variants = VARIANTS, visits = 21, reuse }) {
  const results = [];
  for (const variant of variants) {
    const files = posts(variant, POSTS, FENCES_IN_OTHER_POSTS);
    const directory = await builtSite('pages', variant, files, { reuse });
    results.push({ variant, directory, visits: [] });
  }

  const directories = results.map(({ directory }) => directory);
  await withBrowser(directories, async (browser, origins) => {
    for (const [index, result] of results.entries()) {
      await prove(browser, origins[index], result);
      for (const page of ['prose', 'short', 'typical'])
        result[page] = (await pageWeight(browser, `${origins[index]}/${page}/`)).total;
    }
    for (let visit = 0; visit < visits; visit++) {
      for (const [index, result] of inTurn(Array.from(results.entries()), visit))
        result.visits.push(await measureVisit(browser, `${origins[index]}/typical/`));
    }
  });
  printAgainstBaselines(results, (result, baseline) => rowOf(result, baseline, results));
}
