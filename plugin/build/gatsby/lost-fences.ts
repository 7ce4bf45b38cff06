/* Says what took the fences that we did not render, and what to do about it. */
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { NodePluginArgs } from 'gatsby';
import { LOST_ATTRIBUTE, type LostFences } from '../../render/gatsby/lost-fences.js';
import { OTHER_HIGHLIGHTER } from '../fence/foreign-block.js';
import { generateHtmlPath } from './gatsby-core.js';
import { MDX, stateOf } from './plugin-list.js';
import type { Session } from './session.js';

const CHOICE =
  'Set the option `takeOver: true` to get our blocks, or `takeOver: false` to leave things as they are and end this warning.';
const FENCE = /^[ \t>*+\d.-]*(?:```|~~~)/m;

export function warnOfOtherHighlighters(
  { getNodesByType }: NodePluginArgs,
  session: Session,
): void {
  if (session.options.takeOver !== undefined) return;
  const hasFences = (parent: string): boolean =>
    parent === MDX
      ? getNodesByType('Mdx').some(({ body }) => FENCE.test(String(body)))
      : getNodesByType('MarkdownRemark').some(({ internal }) => FENCE.test(internal.content ?? ''));
  const takers = session.otherPlugins.flatMap(({ highlighter, parent }) =>
    highlighter && hasFences(parent) ? [`${highlighter}, in the options of ${parent},`] : [],
  );
  if (takers.length === 0) return;
  const verb = takers.length === 1 ? 'takes' : 'take';
  session.warnings.once(
    OTHER_HIGHLIGHTER,
    `Fences are not rendered as our blocks: ${takers.join(' and ')} ${verb} them first. ${CHOICE}`,
  );
}

/** `report` is what `ProviderCheck` made of a page. In `gatsby develop` anyone can send one. */
export function warnOfLostFences(report: string, { warnings, providerFiles }: Session): void {
  const { cause, where } = JSON.parse(report) as LostFences;
  const files = providerFiles.size ? ` (see ${Array.from(providerFiles).sort().join(', ')})` : '';
  const reason =
    cause === 'pre'
      ? `a \`pre\` that the site or its theme gives to an MDXProvider${files} takes them, and does not hand them back to \`Pre\``
      : `our MDXProvider does not reach the post, which imports a second copy of @mdx-js/react, or is under a provider${files} that drops its parent's components`;
  const place = String(where)
    .slice(0, 200)
    .replace(/\p{Cc}/gu, ' ');
  warnings.once(
    'lost fences',
    `Fences such as ${place} are not rendered as our blocks: ${reason}. ${CHOICE}`,
  );
}

/** Reads the built pages, as a warm build renders few of them again. */
export async function findLostFences(args: NodePluginArgs): Promise<string | undefined> {
  const { pages, program } = stateOf(args);
  const attribute = new RegExp(`<style [^>]*${LOST_ATTRIBUTE}="([^"]+)"`);
  for (const page of pages.values()) {
    const file = generateHtmlPath(path.join(program.directory, 'public'), page.path);
    // A deferred page has no file.
    const html = await readFile(file).catch(() => undefined);
    const report = html?.includes(LOST_ATTRIBUTE) && attribute.exec(String(html))?.[1];
    if (report) return decodeURIComponent(report.replace(/&#x27;/g, "'"));
  }
  return undefined;
}
