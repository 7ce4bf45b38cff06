import path from 'node:path';
import type { Run } from '../../../core/view/types.js';
import { digest, readEntry, writeEntry } from '../../cache.js';

/** Of the entries' format, and of how scopes become classes. */
export const CACHE_VERSION = 1;

interface Entry {
  paths: string[][];
  /** For each run of each line, its length and the index of its path. */
  lines: [length: number, path: number][][];
}

/** One file for each text, written whole and then renamed, so that processes can share the folder. */
export class TokenCache {
  constructor(private readonly directory: string) {}

  read(languageId: string, code: string): Run[][] | undefined {
    const entry = readEntry<Entry>(this.fileOf(languageId, code), CACHE_VERSION);
    try {
      return entry && code.split('\n').map((line, index) => runsOf(line, index, entry));
    } catch {
      // A damaged entry is a miss.
      return undefined;
    }
  }

  write(languageId: string, code: string, lines: readonly Run[][]): void {
    const paths = Array.from(new Set(lines.flat().map((run) => JSON.stringify(run.path))));
    const entry: Entry = {
      paths: paths.map((json) => JSON.parse(json) as string[]),
      lines: lines.map((runs) =>
        runs.map((run) => [run.text.length, paths.indexOf(JSON.stringify(run.path))]),
      ),
    };
    writeEntry(this.fileOf(languageId, code), CACHE_VERSION, entry);
  }

  private fileOf(languageId: string, code: string): string {
    return path.join(this.directory, `${digest(JSON.stringify([languageId, code]))}.json`);
  }
}

function runsOf(line: string, index: number, { paths, lines }: Entry): Run[] {
  let offset = 0;
  const runs = lines[index]!.map(([length, at]) => ({
    text: line.slice(offset, (offset += length)),
    path: paths[at]!.map(String),
  }));
  if (offset !== line.length) throw new RangeError('The runs do not cover the line.');
  return runs;
}
