import type { ParentSpanPluginArgs, Reporter } from 'gatsby';
import { PostRecords } from './markdown/post-records.js';
import type { CodeFencesOptions } from '../compiler/options/options.js';
import { resolveSite, type Site } from '../compiler/options/resolve-site.js';
import { findOtherPlugins, type OtherPlugin } from './other-highlighters.js';
import { listed, MARKDOWN, MDX, mergedOptions, stateOf, type GatsbyState } from './plugin-list.js';
import { progressBar } from './progress-bar.js';
import { takingTurns } from './taking-turns.js';
import { Warnings } from './warnings.js';

/** What one process of Gatsby knows about its site. */
export interface Session {
  options: CodeFencesOptions;
  hasMdx: boolean;
  hasMarkdown: boolean;
  /** As they were listed, before `takeOver` switched them off. Found on first use. */
  otherPlugins: () => OtherPlugin[];
  warnings: Warnings;
  /** The files that mount an `MDXProvider`, once webpack has seen them. */
  providerFiles: Set<string>;
  /** Resolved on first use, which for most query workers never comes. */
  site: () => Promise<Site>;
  records: () => Promise<PostRecords>;
}

let session: Session | undefined;

export function sessionOf(args: Pick<ParentSpanPluginArgs, 'store' | 'reporter'>): Session {
  return (session ??= createSession(stateOf(args), args.reporter));
}

function createSession(state: GatsbyState, reporter: Reporter): Session {
  const options = mergedOptions(state);
  let found: OtherPlugin[] | undefined;
  const otherPlugins = (): OtherPlugin[] => (found ??= findOtherPlugins(state));
  const switchedOff = options.takeOver ? otherPlugins() : [];
  const inlineCodeOf = (name: string): OtherPlugin['inlineCode'] =>
    switchedOff.find(({ parent, inlineCode }) => parent === name && inlineCode)?.inlineCode;
  const inlineCode = { mdx: inlineCodeOf(MDX), markdown: inlineCodeOf(MARKDOWN) };
  const { directory } = state.program;
  let resolved: Promise<Site> | undefined;
  const site = (): Promise<Site> =>
    (resolved ??= resolveSite(
      directory,
      options,
      (title) => progressBar(reporter, title),
      inlineCode,
    ).then(takingTurns));
  return {
    options,
    hasMdx: listed(state, MDX).length > 0,
    hasMarkdown: listed(state, MARKDOWN).length > 0,
    otherPlugins,
    warnings: new Warnings(reporter),
    providerFiles: new Set(),
    site,
    records: async () => new PostRecords(directory, (await site()).fingerprint),
  };
}
