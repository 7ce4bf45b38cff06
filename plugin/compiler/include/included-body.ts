import type { FenceInfo } from '../../core/info/fence-info.js';
import { quote } from '../../core/problem.js';
import type { Post } from '../fence/post.js';
import { decodeText } from './decode-text.js';
import { readBytes } from './read-bytes.js';
import { selectPart } from './select-part.js';

/** The body that `file=` names; `undefined` where the written one stands. */
export function includedBody(
  info: FenceInfo,
  written: string,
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
  const result = readBytes(name, post);
  if ('error' in result) {
    post.complain(
      result.isRefused ? 'warning' : 'error',
      line,
      `Cannot include ${quote(name)}: ${result.error}`,
    );
    return undefined;
  }
  const say = (severity: 'notice' | 'warning') => (message: string) =>
    post.complain(severity, line, `${quote(name)}: ${message}`);
  const text = decodeText(result.bytes, info.encoding, say('notice'))?.replace(/\n$/, '');
  if (text === undefined) {
    post.complain(
      'error',
      line,
      `Cannot include ${quote(name)}: it is a binary file. Name a text file.`,
    );
    return undefined;
  }
  return part ? selectPart(text, part, say('warning')) : text;
}
