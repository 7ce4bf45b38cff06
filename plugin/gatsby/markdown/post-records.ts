/*
 * Markdown is compiled in query workers, and not at all while the transformer has it cached. So what
 * the main process must know of a post is kept in a file, for as long as that cache is.
 */
import { existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { Node } from 'gatsby';
import type { Diagnostic } from '../../core/diagnostics.js';
import type { Post } from '../../compiler/fence/post.js';
import { digest, readEntry, writeEntry } from '../../compiler/cache.js';
import { versionOf } from './transformer.js';

const VERSION = 2;

export interface PostRecord {
  id: string;
  /** The post's id and content. */
  postVersion: string;
  diagnostics: Diagnostic[];
  dependencies: string[];
  isCacheable: boolean;
  /** Made without the transformer's other plugins, so it never replaces one that was not. */
  isProvisional?: boolean;
}

export const recordOf = (node: Node, pieces: readonly Post[]): PostRecord => ({
  id: node.id,
  postVersion: versionOf(node),
  diagnostics: pieces.flatMap(({ diagnostics }) => diagnostics),
  dependencies: pieces.flatMap(({ inputs }) => Object.keys(inputs.toRecord().files)),
  isCacheable: pieces.every(({ inputs }) => !inputs.toRecord().onlyRun),
});

export const isCurrent = ({ postVersion }: PostRecord, node: Node | undefined): boolean =>
  node !== undefined && versionOf(node) === postVersion;

const read = (file: string): PostRecord | undefined => readEntry<PostRecord>(file, VERSION);

export class PostRecords {
  private readonly directory: string;

  constructor(siteDirectory: string, fingerprint: string) {
    this.directory = path.join(
      siteDirectory,
      '.cache',
      'code-fences',
      'markdown',
      fingerprint.slice(0, 16),
    );
  }

  /** Most posts have nothing to record, and get no file. */
  write(record: PostRecord): void {
    const file = this.fileOf(record.postVersion);
    const earlier = record.isProvisional && read(file);
    if (earlier && !earlier.isProvisional) return;
    if (record.isCacheable && record.diagnostics.length + record.dependencies.length === 0) {
      return rmSync(file, { force: true });
    }
    if (!writeEntry(file, VERSION, record)) {
      throw new Error(
        `Cannot write ${file}. Check that the disk has room, and the folder's rights.`,
      );
    }
  }

  readAll(): PostRecord[] {
    const names = existsSync(this.directory) ? readdirSync(this.directory) : [];
    return names
      .filter((name) => name.endsWith('.json'))
      .flatMap((name) => read(path.join(this.directory, name)) ?? []);
  }

  private fileOf(postVersion: string): string {
    return path.join(this.directory, `${digest(postVersion)}.json`);
  }
}
