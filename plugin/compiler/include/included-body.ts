import { readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import type { DiagnosticCode } from '../../core/diagnostics.js';
import { emptyInfo, type FenceInfo } from '../../core/info/fence-info.js';
import { quote } from '../../core/problem.js';
import type { Post } from '../fence/post.js';
import { isInside, passesDotName } from '../paths.js';
import { decodeText } from './decode-text.js';
import { selectPart } from './select-part.js';

/**
 * The body that `file=` names; `undefined` where the written one stands. The file is read even when a
 * transform has rewritten its code, so that its faults are still reported.
 */
export function includedBody(
  info: FenceInfo,
  { written, rewrittenCode }: { written: string; rewrittenCode?: string },
  post: Post,
  line: number | undefined,
): string | undefined {
  if (!info.file) return undefined;
  // Beside a body, some tools read `file=a.js` as a title.
  if (written.trim() && !/^(?:\.\.?\/|<rootDir>)/.test(info.file)) {
    info.title ??= info.file;
    return undefined;
  }

  const [, name = '', part] = /^(.*?)(?:#([^#/]+))?$/s.exec(info.file)!;
  const fail = ({ error, isRefused }: Failure): string | undefined => {
    const message = `Cannot include ${quote(name)}: ${error}`;
    post.report(isRefused ? 'include-refused' : 'include-failed', line, message);
    if (isRefused) return undefined;
    // A preview and a build show such a fence differently, and may share a cache.
    post.inputs.doNotCache();
    return post.origin.showsFaults ? showFault(info, message, written) : undefined;
  };
  const result = readBytes(name, post);
  if ('error' in result) return fail(result);
  const say = (code: DiagnosticCode) => (message: string) =>
    post.report(code, line, `${quote(name)}: ${message}`);
  const text = decodeText(result.bytes, info.encoding, say('include-encoding'))?.replace(/\n$/, '');
  if (text === undefined) return fail({ error: 'it is a binary file. Name a text file.' });
  const selected = part ? selectPart(text, part, say('include-part')) : text;
  return rewrittenCode ?? selected;
}

/** Makes the fence a plain one, and gives its body: `message` as an error, above what was written. */
function showFault(info: FenceInfo, message: string, written: string): string {
  const { title, label, tab } = info;
  for (const key of Object.keys(info)) delete info[key as keyof FenceInfo];
  const plain = { title, label, tab, lineNumbers: false, wrap: true, directives: false };
  Object.assign(info, emptyInfo('text'), plain);
  info.lineMarks.push({ state: 'error', ranges: [[1, 1]] });
  return written ? `${message}\n${written}` : message;
}

const FROM_SITE = /^<rootDir>\//;
const MAX_BYTES = 20_000_000;

/** A refusal is only a warning, so that nobody can stop a site's builds from its CMS. */
type Failure = { error: string; isRefused?: boolean };

const NOT_A_SITE_FILE: Failure = {
  error: '`file=` works only in posts that are files of the site. Paste the code into the fence.',
  isRefused: true,
};
const DOT_FILE: Failure = {
  error: 'Markdown may not read a dot file or a dot folder. Copy the code to another file.',
  isRefused: true,
};

/** Reads a file that a post names, if the post may. */
function readBytes(name: string, post: Post): { bytes: Buffer } | Failure {
  const { siteDirectory, fileRoot } = post.settings;
  if (!post.origin.file) return NOT_A_SITE_FILE;
  const isForbidden = (root: string, target: string): boolean =>
    !post.origin.isTrusted && isInside(root, target) && passesDotName(root, target);
  const file = FROM_SITE.test(name)
    ? path.resolve(siteDirectory, name.replace(FROM_SITE, ''))
    : path.resolve(path.dirname(post.origin.file), name);
  const outside = {
    error: 'it is outside the allowed root. Move it, or widen the `fileRoot` option.',
  };

  try {
    const realRoot = realpathSync(fileRoot);
    if (!isInside(fileRoot, file) && !isInside(realRoot, file)) return outside;
    if (isForbidden(fileRoot, file)) return DOT_FILE;
    post.inputs.addFile(file);
    const realFile = realpathSync(file);
    if (!isInside(realRoot, realFile)) return outside;
    if (isForbidden(realRoot, realFile)) return DOT_FILE;
    post.inputs.addFile(realFile);

    const stats = statSync(realFile);
    if (!stats.isFile()) return { error: 'it is not a file. Name a text file.' };
    if (stats.size > MAX_BYTES) return { error: 'it is larger than 20 MB. Link to it instead.' };
    return { bytes: readFileSync(realFile) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' || code === 'ENOTDIR'
      ? {
          error: 'there is no such file. Paths are relative to the post, or start with <rootDir>/.',
        }
      : { error: `it cannot be read (${code}). Check the path and its permissions.` };
  }
}
