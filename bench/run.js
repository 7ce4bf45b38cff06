// Usage: npm run bench -- [--rounds 5] [--variants none,ours] [part …]
import { appendFileSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../tests/support/chromium.js';
import { pageWeight } from '../tests/support/page-weight.js';
import { serveSite } from '../tests/support/serve.js';
import { colours } from './colours.js';
import { measureBuild } from './measure-build.js';
import { measureTyping, measureVisit } from './measure-page.js';
import { twoslash } from './twoslash.js';
import { MARKDOWN_VARIANTS, postFile, variantOf, VARIANTS } from './variants.js';
import { install, newSite, posts } from './workspace.js';

const VISITS = 21;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    variants: { type: 'string', default: Object.keys(VARIANTS).join() },
  },
});

const percentile = (numbers, share) =>
  numbers.toSorted((a, b) => a - b)[Math.ceil(numbers.length * share) - 1];
const median = (rows, field) =>
  percentile(
    rows.map((row) => row[field]),
    0.5,
  );
const htmlOf = (directory, page) =>
  readFileSync(path.join(directory, 'public', page, 'index.html'), 'utf8');

async function withBrowser(directories, measure) {
  const [browser, ...servers] = await Promise.all([
    launchChromium(),
    ...directories.map((directory) => serveSite(directory)),
  ]);
  try {
    return await measure(
      browser,
      servers.map(({ origin }) => origin),
    );
  } finally {
    await Promise.all([browser, ...servers].map((each) => each.close()));
  }
}

/** Builds take turns, so that a slow spell of the machine does not fall on one of them. */
async function buildInTurns(names, pageCount, roundsOf, { warm = false } = {}) {
  const pages = posts(pageCount, names[0]);
  const results = names.map((name) => ({ name, cold: [], warm: [], visits: [] }));
  for (let round = 0; round < Math.max(...names.map(roundsOf)); round++) {
    for (const result of results.filter(({ name }) => round < roundsOf(name))) {
      const directory = (result.directory = newSite(result.name, pages));
      const cold = await measureBuild(directory);
      result.cold.push(cold);
      console.error(
        `${result.name}, ${pageCount} pages: ${cold.seconds.toFixed(1)} s, ${cold.megabytes.toFixed(0)} MB`,
      );
      if (!htmlOf(directory, 'typical').includes(variantOf(result.name).proof))
        throw new Error(`${result.name} highlighted nothing.`);
      if (!warm) continue;
      appendFileSync(path.join(directory, postFile(result.name, 'post-1')), '\nAn edit.\n');
      result.warm.push(await measureBuild(directory));
    }
  }
  return results;
}

let atSixty;

async function compare() {
  atSixty = await compareWithFirst([...new Set(['none', 'ours', ...options.variants.split(',')])]);
}

const markdown = () => compareWithFirst(Object.keys(MARKDOWN_VARIANTS));

async function compareWithFirst(names) {
  // Only our differences from no highlighter are small enough to need repeating.
  const roundsOf = (name) => (/(none|ours|ours-shiki)$/.test(name) ? Number(options.rounds) : 1);
  const results = await buildInTurns(names, 60, roundsOf, { warm: true });

  await withBrowser(
    results.map(({ directory }) => directory),
    async (browser, origins) => {
      for (const [index, result] of results.entries()) {
        for (const page of ['prose', 'short', 'typical'])
          result[page] = (await pageWeight(browser, `${origins[index]}/${page}/`)).total;
      }
      for (let visit = 0; visit < VISITS; visit++) {
        for (const [index, { visits }] of results.entries())
          visits.push(await measureVisit(browser, `${origins[index]}/typical/`));
      }
    },
  );

  const [none] = results;
  const row = (result) => {
    const ratio = (list, field, unit) => {
      const value = median(result[list], field);
      return result === none
        ? `${value.toFixed(1)} ${unit}`
        : `${(value / median(none[list], field)).toFixed(2)}x`;
    };
    const weight = (page) =>
      result === none
        ? `${(none[page] / 1000).toFixed(1)} kB`
        : `+${((result[page] - none[page]) / 1000).toFixed(2)} kB`;
    return {
      'cold build': ratio('cold', 'seconds', 's'),
      'warm build': ratio('warm', 'seconds', 's'),
      'peak memory': ratio('cold', 'megabytes', 'MB'),
      'no code': weight('prose'),
      '3 blocks': weight('short'),
      '20 blocks': weight('typical'),
      'main thread': ratio('visits', 'total', 'ms'),
      'script, ms': median(result.visits, 'script').toFixed(0),
      'style and layout, ms': median(result.visits, 'layout').toFixed(0),
      'layout shift': Math.max(...result.visits.map(({ shift }) => shift)),
    };
  };
  console.table(Object.fromEntries(results.map((result) => [result.name, row(result)])));
  return results;
}

async function scale() {
  const row = ([none, ours]) => ({
    'none, s': median(none.cold, 'seconds').toFixed(1),
    'added, s': (median(ours.cold, 'seconds') - median(none.cold, 'seconds')).toFixed(1),
    'none, MB': median(none.cold, 'megabytes').toFixed(0),
    'added, MB': (median(ours.cold, 'megabytes') - median(none.cold, 'megabytes')).toFixed(0),
  });
  const small = atSixty ?? (await buildInTurns(['none', 'ours'], 60, () => Number(options.rounds)));
  console.table({
    '60 pages': row(small),
    '600 pages': row(await buildInTurns(['none', 'ours'], 600, () => 1)),
  });
}

async function typing() {
  const component = (index) =>
    `function Row${index}({ n = ${index} }) {\n  const label = \`Row \${n}\`;\n  return <li className="row">{label}</li>;\n}\n`;
  const fence = (count) =>
    `\`\`\`jsx live\n${Array.from({ length: count }, (_, index) => component(index)).join('\n')}\n<Row0 />\n\`\`\`\n`;
  const directory = newSite(
    'ours',
    {
      'src/pages/long.mdx': fence(60),
      'src/pages/many.mdx': fence(2).repeat(20),
      'src/pages/still.mdx': '```jsx\n<b />\n```\n',
      'src/pages/script.mdx': '```jsx live\n<b />\n```\n',
      'src/pages/markdown.mdx': '```md live\nText\n```\n',
    },
    'typing',
  );
  await measureBuild(directory);
  await withBrowser([directory], async (browser, [origin]) => {
    const rows = {};
    for (const [page, name] of [
      ['long', 'one block of 300 lines'],
      ['many', 'a page of 20 blocks'],
    ]) {
      const delays = await measureTyping(browser, `${origin}/${page}/`);
      rows[name] = {
        keys: delays.length,
        'median, ms': percentile(delays, 0.5).toFixed(1),
        '95th percentile, ms': percentile(delays, 0.95).toFixed(1),
      };
    }
    console.table(rows);

    const weightOf = async (page) => (await pageWeight(browser, `${origin}/${page}/`)).total;
    const still = await weightOf('still');
    const added = async (page) => `+${(((await weightOf(page)) - still) / 1000).toFixed(1)} kB`;
    console.table({
      'over a static block': {
        'jsx live': await added('script'),
        'md live': await added('markdown'),
      },
    });
  });
}

async function limits() {
  const pages = {
    'src/pages/huge.mdx': `\`\`\`js\n${'const total = items.reduce((sum, item) => sum + 1);\n'.repeat(100_000)}\`\`\`\n`,
    'src/pages/minified.mdx': `\`\`\`js\n${'a=b(c,"d");'.repeat(95_000)}\n\`\`\`\n`,
  };
  const rows = {};
  for (const name of ['none', 'ours']) {
    const { seconds, megabytes, output } = await measureBuild(newSite(name, pages, 'limits'), {
      NODE_OPTIONS: '--max-old-space-size=2048',
    });
    rows[name] = {
      seconds: seconds.toFixed(1),
      MB: megabytes.toFixed(0),
      warnings: output.match(/shown plain/g)?.length ?? 0,
    };
  }
  console.table(rows);
}

const PARTS = { compare, markdown, scale, typing, limits, colours, twoslash };
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);

install();
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of positionals.length ? positionals : Object.keys(PARTS)) {
  console.log(`\n${name}`);
  await PARTS[name]();
}
