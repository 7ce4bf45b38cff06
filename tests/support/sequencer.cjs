// Orders the test files so that no worker stands idle: long jobs first, and nothing that would wait
// for a shared site while there is other work.
const { readFileSync } = require('node:fs');
const { default: Sequencer } = require('@jest/test-sequencer');

const projectOf = (test) => test.context.config.displayName.name;
const sitesOf = (test) =>
  readFileSync(test.path, 'utf8').match(/(?<=\b(?:useSite|sharedSite)\(')\w+/g) ?? [];

module.exports = class extends Sequencer {
  sort(tests) {
    // Within a rank, Jest's own order holds: the slowest of the last run first, or else the largest.
    const sorted = super.sort(tests);
    const started = new Set();
    const rankOf = (test) => {
      if (projectOf(test) === 'package') return 0;
      if (projectOf(test) === 'builds') return 1;
      const sites = sitesOf(test);
      if (sites.length === 1 && !started.has(sites[0])) return (started.add(sites[0]), 2);
      return sites.length === 0 ? 3 : 4;
    };
    const ranks = new Map(sorted.map((test) => [test, rankOf(test)]));
    return sorted.sort((a, b) => ranks.get(a) - ranks.get(b));
  }
};
