/* gatsby-theme-carbon's `path=/src/a.js src=https://…`: a title, and a link to the source. */
import type { FenceInfo } from '../../core/info/fence-info.js';
import { attributeOf } from '../../core/info/meta.js';
import { quote, type Report } from '../../core/problem.js';

const WEB_ADDRESS = /^https?:\/\/[^\s/]/i;
/** A scheme, `//`, or a host's name with a path. Other tools name a file to include with `src=`. */
const MEANT_AS_ADDRESS = /^(?:[a-z][\w+.-]+:|\/\/|www\.|[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}\/)/i;

/** Any other way to name a block comes first. */
export function withPathAsTitle(info: FenceInfo): FenceInfo {
  const path = attributeOf(info.meta, 'path');
  const isNamed = info.title !== undefined || info.label !== undefined;
  return typeof path === 'string' && path && !isNamed ? { ...info, title: path } : info;
}

/** Where `src=` leads. Only http and https are linked, as other schemes can run code. */
export function sourceUrlOf({ meta }: FenceInfo, report: Report): string | undefined {
  const written = attributeOf(meta, 'src');
  const source = typeof written === 'string' ? written.trim() : '';
  if (WEB_ADDRESS.test(source) && isUrl(source)) return new URL(source).href;
  if (MEANT_AS_ADDRESS.test(source) || (source && attributeOf(meta, 'path'))) {
    report(
      'bad-source-link',
      `${quote(`src=${source}`)} gets no link. Write a full address that starts with https:// or http://.`,
    );
  }
  return undefined;
}

function isUrl(text: string): boolean {
  try {
    return Boolean(new URL(text));
  } catch {
    return false;
  }
}
