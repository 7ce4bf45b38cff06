/* Keeps the node that makes Markdown's queries run again when an option or an included file changes. */
import { randomUUID } from 'node:crypto';
import { watchFile } from 'node:fs';
import type { NodePluginArgs } from 'gatsby';
import { digestOfFiles } from '../../compiler/cache.js';
import { isCurrent } from './post-records.js';
import { STATE_ID, STATE_TYPE, type MarkdownState } from './transformer.js';
import { sessionOf } from '../session.js';

const THIS_RUN = randomUUID();
const watched = new Set<string>();

export async function sourceMarkdownState(args: NodePluginArgs): Promise<void> {
  const session = sessionOf(args);
  const records = (await session.records()).readAll();
  const revisions = records
    .map((record) => ({
      record,
      revision: (record.isCacheable ? '' : THIS_RUN) + digestOfFiles(record.dependencies),
    }))
    .filter(({ record }) => record.dependencies.length > 0 || !record.isCacheable);

  const state: MarkdownState = {
    fingerprint: (await session.compiler()).fingerprint,
    revisions: Object.fromEntries(
      revisions.map(({ record, revision }) => [record.postVersion, revision]),
    ),
  };
  // What an earlier version of a post included is no reason to run queries again.
  const current = revisions.filter(({ record }) => isCurrent(record, args.getNode(record.id)));
  const contentDigest = args.createContentDigest([
    state.fingerprint,
    current.map(({ revision }) => revision),
  ]);
  await args.actions.createNode({
    ...state,
    id: STATE_ID,
    internal: { type: STATE_TYPE, contentDigest },
  });
}

/** For `gatsby develop`. It polls, as an included file may not exist yet. */
export function watchIncludes(files: readonly string[], args: NodePluginArgs): void {
  for (const file of files.filter((each) => !watched.has(each))) {
    watched.add(file);
    watchFile(file, { persistent: false, interval: 300 }, () => void sourceMarkdownState(args));
  }
}
