// Orders the test files so that no worker stands idle: long jobs first, and nothing that would wait
// for a shared site while there is other work.
const { readFileSync } = require('node:fs');
const { default: Sequencer } = require('@jest/test-sequencer');

/** Small files that take long, which Jest would leave to the end. */
const LONG = /[\\/](?:package[\\/].*|example-site|budget)\.test\.ts$/;

const sitesOf = (test) =>
  readFileSync(test.path, 'utf8').match(/(?<=\b(?:useSite|sharedSite)\(')\w+/g) ?? [];

module.exports = class extends Sequencer {
  sort(tests) {
    // Jest's own order is the slowest of the last run first, or else the largest.
    const pending = new Set(super.sort(tests));
    const take = (isWanted) =>
      [...pending].filter((test) => isWanted(test) && pending.delete(test));

    const started = new Set();
    const startsSite = (test) => {
      const sites = sitesOf(test);
      return sites.length === 1 && !started.has(sites[0]) && started.add(sites[0]);
    };
    const long = take((test) => LONG.test(test.path));
    long.forEach(startsSite);
    return [
      ...long,
      ...take(startsSite),
      ...take((test) => sitesOf(test).length === 0),
      ...pending,
    ];
  }
};
