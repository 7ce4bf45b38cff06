import { parseArgs } from 'node:util';
import { withBaselines } from './variants/variants.js';

/** The command line. What it leaves out is undefined, as each part has defaults of its own. */
export function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      variants: { type: 'string' },
      rounds: { type: 'string' },
      posts: { type: 'string' },
      visits: { type: 'string' },
      edits: { type: 'string' },
      saves: { type: 'string' },
      reuse: { type: 'boolean' },
      'shift-gc': { type: 'boolean' },
      'skip-install': { type: 'boolean' },
    },
  });
  function count(name) {
    if (values[name] === undefined) return undefined;
    if (/^[1-9]\d*$/.test(values[name])) return Number(values[name]);
    throw new Error(`--${name} takes a whole number from 1, not "${values[name]}".`);
  }
  return {
    parts: positionals,
    variants: values.variants === undefined ? undefined : withBaselines(values.variants.split(',')),
    rounds: count('rounds'),
    postCount: count('posts'),
    visits: count('visits'),
    edits: count('edits'),
    saves: count('saves'),
    reuse: values.reuse,
    shiftGc: values['shift-gc'],
    skipInstall: values['skip-install'],
  };
}
