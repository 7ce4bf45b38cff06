/*
 * For a host that caches a post's output itself, as gatsby-transformer-remark does. It keys that output
 * on a revision, which a record ties to the diagnostics and the inputs of the same compile. Without a
 * sound record whose inputs hold there is a new revision, so no output outlives its record.
 */
import { randomUUID } from 'node:crypto';
import type { Diagnostic } from '../core/diagnostics.js';
import type { PostResult } from './fence/post.js';
import { Cache, type CacheContext, type Entry } from './tasks/cache.js';
import { areCurrent, mergeInputs, type InputRecord } from './tasks/inputs.js';

export interface PostVersion {
  /** Stays the same when the post is edited. */
  id: string;
  /** Changes when it is. */
  version: string;
}

export interface PostRecord {
  revision: string;
  diagnostics: Diagnostic[];
  inputs: InputRecord;
}

interface Stored extends Omit<PostRecord, 'inputs'> {
  /** Of the post and of the compiler's settings. */
  version: string;
  /** The run that wrote it. */
  runId: string;
}

export class PostRecords {
  private readonly cache: Cache<Stored>;
  /** Revisions that have no record yet. All who ask meanwhile get the same, and so share a compile. */
  private readonly pending = new Map<string, string>();

  constructor(
    directory: string,
    private readonly fingerprint: string,
    private readonly context: CacheContext,
  ) {
    this.cache = new Cache(directory, context);
  }

  /** The post's record, if all of its inputs hold. */
  current(post: PostVersion): PostRecord | undefined {
    const entry = this.entryOf(post);
    return entry && areCurrent(entry.inputs, this.context.runId) ? recordOf(entry) : undefined;
  }

  /** The record of what this run shows of the post, even if an input has changed since its compile. */
  shown(post: PostVersion): PostRecord | undefined {
    const entry = this.entryOf(post);
    const { runId } = this.context;
    const isShown = entry && (entry.value.runId === runId || areCurrent(entry.inputs, runId));
    return isShown ? recordOf(entry) : undefined;
  }

  /** What to key the post's output on. */
  revisionOf(post: PostVersion): string {
    const known = this.pending.get(keyOf(post)) ?? this.current(post)?.revision;
    if (known) return known;
    const revision = randomUUID();
    this.pending.set(keyOf(post), revision);
    return revision;
  }

  /**
   * Adds a compile to the record of its revision: a host may hand over a post in several pieces.
   * `isShared` says whether other processes can read the record.
   */
  save(
    post: PostVersion,
    revision: string,
    result: Pick<PostResult, 'diagnostics' | 'inputs'>,
  ): PostRecord & { isShared: boolean } {
    const { runId } = this.context;
    const earlier = this.entryOf(post);
    const pieces = earlier?.value.revision === revision ? [recordOf(earlier), result] : [result];
    const own = { files: {}, cacheEntries: [this.cache.fileOf(post.id)] };
    const inputs = mergeInputs([own, ...pieces.map((piece) => piece.inputs)]);
    const diagnostics = new Map(
      pieces.flatMap((piece) => piece.diagnostics).map((each) => [each.message, each]),
    );

    const version = this.versionOf(post);
    const value = { version, runId, revision, diagnostics: Array.from(diagnostics.values()) };
    const entry = { value, inputs };
    this.pending.delete(keyOf(post));
    return { ...recordOf(entry), isShared: this.cache.write(post.id, entry) };
  }

  private versionOf({ version }: PostVersion): string {
    return `${version} ${this.fingerprint}`;
  }

  private entryOf(post: PostVersion): Entry<Stored> | undefined {
    const entry = this.cache.readUnchecked(post.id);
    return entry?.value.version === this.versionOf(post) ? entry : undefined;
  }
}

const keyOf = ({ id, version }: PostVersion): string => `${id} ${version}`;

const recordOf = ({ value: { revision, diagnostics }, inputs }: Entry<Stored>): PostRecord => ({
  revision,
  diagnostics,
  inputs,
});
