import { existsSync, readFileSync, writeSync } from 'node:fs';
import path from 'node:path';
import type { NodePluginArgs } from 'gatsby';
import { packageName } from '../compiler/package.js';
import { diagnostic } from '../core/diagnostics.js';
import { faultsIn } from './prerender/fault-report.js';
import { watchWorkers } from './prerender/watchdog.js';
import { describeFailures } from './warnings.js';
import { generateHtmlPath } from './gatsby-core.js';
import { lostFencesIn, warnOfLostFences } from './lost-fences.js';
import { stateOf } from './internals/gatsby.js';
import type { Session } from './session.js';

/** `Warnings` keeps diagnostics by post. This key is for those from the built pages. */
const LIVE_FAULTS = 'live faults';

let stopWatching: (() => void) | undefined;

/** Until `checkBuiltPages`, names the prerendered example that blocks or ends one of Gatsby's workers. */
export function watchExamples(args: NodePluginArgs, { hasMdx, options }: Session): void {
  if (!hasMdx || !options.live?.prerender) return;
  const describe = (text: string): string => {
    const { code, message } = diagnostic('live-example-crashed', text);
    return `${packageName}: ${message} [${code}]`;
  };
  stopWatching = watchWorkers(stateOf(args).program.directory, {
    onStall: (text) => args.reporter.panic(describe(text)),
    // Gatsby's reporter may print asynchronously, which is too late while the process exits.
    onDeath: (text) => writeSync(process.stderr.fd, `\n${describe(text)}\n`),
  });
}

/**
 * Reports the failed live examples and lost fences that rendering recorded in the pages' HTML. It reads
 * every page, since a warm build renders only those that changed.
 */
export function checkBuiltPages(args: NodePluginArgs, session: Session): void {
  stopWatching?.();
  const { hasMdx, options, warnings } = session;
  const { pages, program } = stateOf(args);
  const seeksFaults = hasMdx && options.live?.prerender === true;
  let seeksLostFences = hasMdx && options.takeOver === undefined;
  const faults: string[] = [];

  for (const page of pages.values()) {
    if (!seeksFaults && !seeksLostFences) break;
    const file = generateHtmlPath(path.join(program.directory, 'public'), page.path);
    // A deferred page has no file.
    if (!existsSync(file)) continue;
    // An asynchronous read would wait behind webpack, which is writing its cache.
    const html = readFileSync(file);
    if (seeksFaults) faults.push(...faultsIn(html));
    const lost: string | undefined = seeksLostFences ? lostFencesIn(html) : undefined;
    if (lost) warnOfLostFences(lost, session);
    seeksLostFences &&= !lost;
  }

  const diagnostics = faults.map((message) => diagnostic('live-example-failed', message));
  const failures = warnings.report(LIVE_FAULTS, diagnostics, options.strict === true);
  if (failures.length) args.reporter.panic(describeFailures(failures));
}
