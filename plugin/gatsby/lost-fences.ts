/* Says which other plugins or components claim fences, and what the site can do about it. */
import type { NodePluginArgs } from 'gatsby';
import { packageName } from '../compiler/package.js';
import { LOST_ATTRIBUTE, type LostFences } from '../render/block/lost-fences.js';
import { MDX } from './internals/gatsby.js';
import type { Session } from './session.js';

const CHOICE =
  'Set the option `takeOver: true` to get our blocks, or `takeOver: false` to leave things as they are and end this warning.';
const IN_PAGE = new RegExp(`<style [^>]*${LOST_ATTRIBUTE}="([^"]+)"`);
const FENCE = /^[ \t>*+\d.-]*(?:```|~~~)/m;

/** Lists the plugins that `takeOver` switched off, and warns of those that it may have missed. */
export function reportTakeOver({ reporter }: NodePluginArgs, session: Session): void {
  const switchedOff = new Set<string>();
  for (const { name, kind, parent } of session.otherPlugins()) {
    if (kind !== 'suspect') switchedOff.add(name);
    else
      session.warnings.say(
        'suspected-highlighter',
        `\`takeOver\` left ${name} on, in the options of ${parent}: it resembles a plugin for code blocks, but is none that we know. If it highlights fences or adds titles or buttons to them, remove it from gatsby-config.`,
      );
  }
  if (switchedOff.size)
    reporter.info(`${packageName}: takeOver switched off ${Array.from(switchedOff).join(', ')}.`);
}

export function warnOfOtherHighlighters(
  { getNodesByType }: NodePluginArgs,
  session: Session,
): void {
  const hasFences = (parent: string): boolean =>
    parent === MDX
      ? getNodesByType('Mdx').some(({ body }) => FENCE.test(String(body)))
      : getNodesByType('MarkdownRemark').some(({ internal }) => FENCE.test(internal.content ?? ''));
  const takers = session
    .otherPlugins()
    .flatMap(({ name, kind, parent }) =>
      kind === 'highlighter' && hasFences(parent) ? [`${name}, in the options of ${parent},`] : [],
    );
  if (takers.length === 0) return;
  const verb = takers.length === 1 ? 'takes' : 'take';
  session.warnings.say(
    'other-highlighter',
    `Fences are not rendered as our blocks: ${takers.join(' and ')} ${verb} them first. ${CHOICE}`,
  );
}

/** `report` is what `ProviderCheck` made of a page. In `gatsby develop` it comes from a browser. */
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
  warnings.say(
    'lost-fences',
    `Fences such as ${place} are not rendered as our blocks: ${reason}. ${CHOICE}`,
  );
}

/** The report in a built page, if it has one. */
export function lostFencesIn(page: Buffer): string | undefined {
  const report = page.includes(LOST_ATTRIBUTE) && IN_PAGE.exec(String(page))?.[1];
  return report ? decodeURIComponent(report.replace(/&#x27;/g, "'")) : undefined;
}
