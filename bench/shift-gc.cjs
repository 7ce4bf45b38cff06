/*
 * Preloaded by `--shift-gc`. A query worker's peak depends on where its first collections fall, which
 * is much the same in every build of one site. This makes a random amount of short-lived garbage
 * before the queries, so that a run samples all the places, as different sites would.
 */
const YOUNG_HEAP_KILOBYTES = 16 * 1024;

if (process.env.GATSBY_WORKER_POOL_WORKER) {
  // A listener would take the messages that Node keeps for Gatsby's, which comes later.
  const { emit } = process;
  process.emit = function (event, message, ...rest) {
    if (event === 'message' && Array.isArray(message) && message.includes('runQueries')) {
      process.emit = emit;
      const kilobytes = Math.floor(Math.random() * YOUNG_HEAP_KILOBYTES);
      for (let made = 0; made < kilobytes; made++) globalThis.garbage = new Array(128).fill(made);
      console.log(`Collections are shifted by ${kilobytes} kB`);
    }
    return emit.call(this, event, message, ...rest);
  };
}
