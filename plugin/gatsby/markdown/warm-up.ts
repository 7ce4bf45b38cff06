/*
 * V8 decides at an early collection whether the objects made at each place in the code go straight to
 * the old heap, and keeps to that. If it catches the Markdown parser with the first posts' tokens alive,
 * every later post's stay until a full collection: 120 MB at 600 posts. So the parser first makes
 * tokens that die at once.
 */
import { createRequire } from 'node:module';
import type { NodePluginArgs } from 'gatsby';
import { transformerParser } from '../internals/gatsby-transformer-remark.js';
import { MARKDOWN, PLUGIN, stateOf } from '../internals/gatsby.js';

const SAMPLE = `# A title

- A [link](/) and \`code\`.

~~~js
${'code\n'.repeat(8)}~~~
`;
/** Together about as long as a post. */
const RUNS = 30;

let hasRun = false;

/** Call it before each post is parsed. Only a process's first call does anything. */
export function warmUpParser(args: NodePluginArgs): void {
  if (hasRun) return;
  hasRun = true;
  try {
    const parse = transformerParser(stateOf(args), createRequire);
    for (let run = 0; run < RUNS; run++) parse(SAMPLE);
  } catch {
    args.reporter.info(
      `${PLUGIN} cannot run the parser of this version of ${MARKDOWN} ahead of the posts, so the build may use more memory.`,
    );
  }
}
