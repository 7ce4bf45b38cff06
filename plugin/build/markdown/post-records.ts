/*
 * Markdown is compiled in query workers, and not at all while the transformer has it cached. So what
 * the main process must know of a post is kept in a file, for as long as that cache is.
 */
import { createHash, randomUUID } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import type { Node } from 'gatsby';
import type { Post } from '../fence/post.js';
import type { Diagnostic } from '../fence/types.js';
import { versionOf } from './transformer.js';

const VERSION = 1;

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
  dependencies: pieces.flatMap(({ dependencies }) => Array.from(dependencies)),
  isCacheable: pieces.every(({ isCacheable }) => isCacheable),
});

export const isCurrent = ({ postVersion }: PostRecord, node: Node | undefined): boolean =>
  node !== undefined && versionOf(node) === postVersion;

const digest = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 32);

const read = (file: string): PostRecord & { version: number } =>
  JSON.parse(readFileSync(file, 'utf8')) as PostRecord & { version: number };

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
    if (record.isProvisional && existsSync(file) && !read(file).isProvisional) return;
    if (record.isCacheable && record.diagnostics.length + record.dependencies.length === 0) {
      return rmSync(file, { force: true });
    }
    mkdirSync(this.directory, { recursive: true });
    const partial = `${file}.${randomUUID()}`;
    writeFileSync(partial, JSON.stringify({ version: VERSION, ...record }));
    renameSync(partial, file);
  }

  readAll(): PostRecord[] {
    const names = existsSync(this.directory) ? readdirSync(this.directory) : [];
    return names
      .filter((name) => name.endsWith('.json'))
      .map((name) => read(path.join(this.directory, name)))
      .filter(({ version }) => version === VERSION);
  }

  private fileOf(postVersion: string): string {
    return path.join(this.directory, `${digest(postVersion)}.json`);
  }
}

/** Changes with the files that a post depends on. */
export function digestOfFiles(files: readonly string[]): string {
  const contentOf = (file: string): string => {
    try {
      return digest(readFileSync(file));
    } catch {
      return 'unreadable';
    }
  };
  return digest(files.map(contentOf).join());
}
