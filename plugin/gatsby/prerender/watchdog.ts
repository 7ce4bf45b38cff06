/*
 * What an example imports has all of Node, so it can still end or block the worker that renders pages,
 * and such a worker can report nothing. So each worker keeps a file that names the examples that could
 * be to blame, and the build's main process reads it if the worker dies or stops rewriting it.
 */
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import { isBuildingHtml, untrackedFs } from '../internals/gatsby-html-renderer.js';

const VERSION = 1;
const STALL_SECONDS = 60;
/** How often a worker rewrites its file, and the main process reads it. */
const BEAT_MILLISECONDS = 1000;
const MAX_NAMED = 10;

/** A worker's file, which is named by its process id. */
interface Entry {
  version: number;
  /** Differs at each write. */
  beat: number;
  /** Each example's post and line. */
  suspects: string[];
}

const folderIn = (site: string): string => path.join(site, '.cache', 'code-fences', 'workers');

/* In a worker. */

/** Examples that have run since the event loop last turned. Their microtasks may never end. */
const recent = new Set<string>();
/** Examples that left a timer, a socket or a promise of Node's behind. */
const lingering = new Set<string>();
let beat = 0;
let nextBeat: NodeJS.Timeout | undefined;

function write(suspects: Iterable<string>): void {
  const entry: Entry = { version: VERSION, beat: ++beat, suspects: Array.from(suspects) };
  const file = path.join(folderIn(process.cwd()), String(process.pid));
  untrackedFs().mkdirSync(path.dirname(file), { recursive: true });
  untrackedFs().writeFileSync(file, JSON.stringify(entry));
}

/** Writes now, and again once the event loop has turned, which shows that the worker is not stuck. */
function record(suspects: Iterable<string>, delay = 0): void {
  write(suspects);
  clearTimeout(nextBeat);
  nextBeat = setTimeout(() => {
    recent.clear();
    if (lingering.size) record(lingering, BEAT_MILLISECONDS);
    else write([]);
  }, delay).unref();
}

export function noteStart(where: string): void {
  if (isBuildingHtml()) record([where]);
}

export function noteEnd(where: string, hasLeftWork: boolean): void {
  if (!isBuildingHtml()) return;
  recent.add(where);
  if (hasLeftWork) lingering.add(where);
  record(new Set([...lingering, ...recent]));
}

/* In the main process. */

function entriesIn(folder: string): (Entry & { pid: number })[] {
  return (fs.existsSync(folder) ? fs.readdirSync(folder) : []).flatMap((name) => {
    try {
      const entry = JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8')) as Entry;
      return entry.version === VERSION && entry.suspects.length ? { ...entry, pid: +name } : [];
    } catch {
      // The worker is writing it.
      return [];
    }
  });
}

function isAlive(pid: number): boolean {
  try {
    // Signal 0 only tests that the process exists.
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function blame({ suspects }: Entry, event: string): string {
  const which = suspects.length === 1 ? 'this live example' : 'one of these live examples';
  const places = suspects.slice(-MAX_NAMED).join(', ');
  const more = suspects.length > MAX_NAMED ? ` and ${suspects.length - MAX_NAMED} more` : '';
  return `${places}${more}: The process that renders pages ${event}. The likely cause is ${which}, or a module that it uses. Add \`prerender=false\` to leave it to the browser.`;
}

interface Handlers {
  onStall: (message: string) => void;
  /** Called as the main process exits, so it can do only synchronous work. */
  onDeath: (message: string) => void;
}

/** Watches the workers of one build. Gives the function to call once its pages are rendered. */
export function watchWorkers(
  siteDirectory: string,
  { onStall, onDeath }: Handlers,
  stallSeconds = STALL_SECONDS,
): () => void {
  const folder = folderIn(siteDirectory);
  fs.rmSync(folder, { recursive: true, force: true });

  // Counted in readings, as the clock also runs while a machine sleeps.
  let readings = new Map<string, number>();
  const timer = setInterval(() => {
    const before = readings;
    readings = new Map();
    for (const entry of entriesIn(folder).filter(({ pid }) => isAlive(pid))) {
      const key = `${entry.pid} ${entry.beat}`;
      const count = (before.get(key) ?? 0) + 1;
      readings.set(key, count);
      if (count * BEAT_MILLISECONDS === stallSeconds * 1000)
        onStall(blame(entry, `has been stuck for ${stallSeconds} seconds`));
    }
  }, BEAT_MILLISECONDS).unref();

  const onExit = (): void => {
    for (const entry of entriesIn(folder)) if (!isAlive(entry.pid)) onDeath(blame(entry, 'died'));
  };
  process.on('exit', onExit);
  return () => {
    clearInterval(timer);
    process.off('exit', onExit);
  };
}
