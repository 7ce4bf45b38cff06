/* This folder is bundled into the site's server renderer, and only with `live.prerender`. */
import type { ElementType, ReactNode } from 'react';
import type { Scope } from '../../live/script/run/scope.js';
import type { LiveBlockProps } from '../../render/live-block/types.js';
import type { DryRun } from './dry-run.js';

/** What the compile step gives the server for one block. */
export interface Sources {
  subject: () => { start: Start };
  siteScope?: () => { default: Scope };
  /** By the specifiers of the fence's `import` lines. */
  imports: Record<string, () => unknown>;
  /** webpack's `require.cache`. */
  moduleCache: Record<string, unknown>;
  isIncluded?: boolean;
}

/** A script or a playground, ready to be rendered. */
export interface Subject {
  node: ReactNode;
  /** Components to render in place of others. */
  standIns?: ReadonlyMap<unknown, ElementType>;
  /** Gives the snapshot, from the HTML of `node`. */
  frame: (html: string) => string;
}

export type Start = (request: {
  block: LiveBlockProps;
  sources: Sources;
  /** The `MDXProvider`'s. */
  components: Scope;
  labels: { result: string };
  dryRun: DryRun;
}) => Subject | undefined;
