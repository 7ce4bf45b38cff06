import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { measureBuild } from '../measure-build.js';
import { posts } from '../posts.js';
import { prove } from '../proof.js';
import { inTurn, median, pairedRatio } from '../statistics.js';
import { printAgainstBaselines, withInterval } from '../table.js';
import { VARIANTS, withBaselines } from '../variants/variants.js';
import { withBrowser } from '../with-browser.js';
import { newSite } from '../workspace.js';

function rowOf(result, baseline) {
  function cell(kind, field, unit, digits = 0) {
    const own = `${median(result[kind], field).toFixed(digits)} ${unit}`;
    if (result === baseline) return own;
    return `${withInterval(pairedRatio(result[kind], baseline[kind], field), 2, 'x')}, ${own}`;
  }
  const times = (kind) =>
    result[kind].length > 0 && {
      [`${kind} build`]: cell(kind, 'seconds', 's', 1),
      [`${kind}, CPU`]: cell(kind, 'cpuSeconds', 's', 1),
    };
  return { ...times('cold'), ...times('warm'), 'peak memory': cell('cold', 'megabytes', 'MB') };
}

const SHIFT_GC = fileURLToPath(new URL('../shift-gc.cjs', import.meta.url));

async function measureInto(result, kind, shiftGc) {
  const nodeOptions = shiftGc ? `--require ${JSON.stringify(SHIFT_GC)}` : '';
  const build = await measureBuild(result.directory, nodeOptions);
  if (shiftGc && !build.output.includes('Collections are shifted'))
    throw new Error(`${SHIFT_GC} saw no queries start. Adapt it to this version of Gatsby.`);
  result[kind].push(build);
  const [wall, cpu] = [build.seconds, build.cpuSeconds].map((seconds) => seconds.toFixed(1));
  console.error(
    `${result.variant.name}, ${kind}: ${wall} s, ${cpu} s of CPU, ${build.megabytes.toFixed(0)} MB`,
  );
}

async function compareBuilds({ variants, postCount, rounds, edits, files, shiftGc }) {
  const results = variants.map((variant) => ({ variant, cold: [], warm: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const result of inTurn(results, round)) {
      const { variant } = result;
      const pages = { ...posts(variant, postCount), ...files };
      const directory = (result.directory = newSite('builds', variant, pages));
      await measureInto(result, 'cold', shiftGc);
      if (round === 0)
        await withBrowser([directory], (browser, [origin]) => prove(browser, origin, result));
    }
    for (let edit = 0; edit < edits; edit++) {
      for (const result of inTurn(results, round + edit)) {
        const post = path.join(result.directory, result.variant.fileOf('typical'));
        appendFileSync(post, '\nAn edit.\n');
        await measureInto(result, 'warm');
      }
    }
  }
  console.log(`${postCount} posts, ${rounds === 1 ? 'one round' : `median of ${rounds} rounds`}`);
  printAgainstBaselines(results, rowOf);
}

export const builds = ({ variants = VARIANTS, postCount = 60, rounds = 3, edits = 3, shiftGc }) =>
  compareBuilds({ variants, postCount, rounds, edits, shiftGc });

export const scale = ({
  variants = withBaselines(['ours']),
  postCount = 600,
  rounds = 1,
  shiftGc,
}) => compareBuilds({ variants, postCount, rounds, edits: 0, shiftGc });

const LIST_PAGE = `import { graphql } from 'gatsby';
  import * as React from 'react';
  export default function List({ data }) {
    return data.allMarkdownRemark.nodes.map(({ id, excerpt, timeToRead }) => <p key={id}>{excerpt} ({timeToRead} min)</p>);
  }
  export const query = graphql\`{ allMarkdownRemark { nodes { id excerpt timeToRead } } }\`;`;

/** A blog's front page, whose one query has every post compiled. */
export function list({
  variants = withBaselines(['markdown-ours']),
  postCount = 600,
  rounds = 1,
  shiftGc,
}) {
  const ofMarkdown = variants.filter(({ baseline }) => baseline === 'markdown-none');
  if (ofMarkdown.length === 0) return console.log('Only the variants for Markdown have this part.');
  const files = { 'src/pages/list.js': LIST_PAGE };
  return compareBuilds({ variants: ofMarkdown, postCount, rounds, edits: 0, files, shiftGc });
}
