/*
 * A failed example's message is kept in an attribute of its page. The build reads it from there, so a
 * warm build reports it without rendering the page again.
 */
import { homedir } from 'node:os';
import path from 'node:path';
import process from 'node:process';
import { withHiddenLines } from '../../live/script/prepare/hidden-lines.js';
import type { Fault } from '../../live/script/run/format-value.js';
import type { LiveBlockProps, LiveSetup } from '../../render/live-block/types.js';

const ATTRIBUTE = 'data-live-fault';
const IN_PAGE = new RegExp(`<div [^<>]*${ATTRIBUTE}="([\\w-]+)"`, 'g');
const VERSION = 1;
const MAX_CHARACTERS = 300;

type Shown = Pick<LiveBlockProps, 'code' | 'text'> & { live: Pick<LiveSetup, 'where' | 'hidden'> };

/** Directives may hide lines, which then run only with `runHidden`. */
function writtenLine({ code, text = code, live }: Shown, line: number): number | undefined {
  const { program } = withHiddenLines(text, live.hidden);
  const [written, shown] = [code.split('\n'), program.split('\n')];
  if (written.length === shown.length) return Math.min(line, written.length);
  let index = -1;
  for (const wanted of shown.slice(0, line)) {
    index = written.findIndex((each, at) => at > index && each.includes(wanted.trim()));
    if (index < 0) return undefined;
  }
  return index + 1;
}

/** A `file:` URL, a Windows path, or a path in a folder where systems keep files. `/api/users` is none. */
const FILE_PATH =
  /(?<![\w./\\~-])(?:file:\/\/|[A-Za-z]:[\\/]|\\\\(?=\w)|\/(?:home|Users|root|tmp|var|private|opt|usr|srv|mnt|etc|nix|Volumes)\/)[^\s"'`()<>,]+/g;

/** The message is published with its page, so it must not tell where the build's files are. */
export function withoutAbsolutePaths(message: string, site = process.cwd()): string {
  // Known folders go first, deepest first, as their names may hold spaces.
  const folders: [absolute: string, short: string][] = [];
  for (let folder = site; folder !== path.dirname(folder); folder = path.dirname(folder))
    folders.push([folder, path.relative(site, folder) || '.']);
  if (homedir().length > 1) folders.push([homedir(), '~']);
  folders.sort(([a], [b]) => b.length - a.length);

  let text = message;
  for (const [absolute, short] of folders) {
    const literal = absolute.replace(/\W/g, '\\$&');
    text = text.replace(new RegExp(`(?:file://|(?<![\\w./~-]))${literal}(?![\\w-])`, 'g'), short);
  }
  return text.replace(FILE_PATH, (file) => `…/${path.win32.basename(file)}`);
}

/** The message for a fault. It names the post, and the line that threw or else the fence's. */
export function describeFault({ message, line }: Fault, block: Shown, isIncluded = false): string {
  const inBody = (line && writtenLine(block, line)) || 0;
  const place = isIncluded
    ? block.live.where
    : block.live.where.replace(/(?<=:)\d+$/, (fence) => String(Number(fence) + inBody));
  const inFile = isIncluded && inBody ? ` at line ${inBody} of its code` : '';
  const reason = withoutAbsolutePaths(message)
    .slice(0, MAX_CHARACTERS)
    .replace(/\p{Cc}+/gu, ' ')
    .replace(/\.?\s*$/, '.');
  return `${place}: The live example failed${inFile}. ${reason} Correct it, or add \`prerender=false\` to leave it to the browser.`;
}

export const encodeFault = (message: string): string =>
  Buffer.from(JSON.stringify({ version: VERSION, message })).toString('base64url');

export function faultsIn(page: Buffer): string[] {
  if (!page.includes(ATTRIBUTE)) return [];
  return Array.from(String(page).matchAll(IN_PAGE)).flatMap(([, encoded = '']) => {
    try {
      const json = Buffer.from(encoded, 'base64url').toString();
      const { version, message } = JSON.parse(json) as { version: number; message: string };
      return version === VERSION ? [message] : [];
    } catch {
      // Not ours, but an author's attribute of the same name.
      return [];
    }
  });
}
