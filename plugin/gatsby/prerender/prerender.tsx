import path from 'node:path';
import process from 'node:process';
import { useMDXComponents } from '@mdx-js/react';
import { useContext, type ComponentType, type ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import editorCss from '../../live/live-editor.css.js';
import type { Scope } from '../../live/script/run/scope.js';
import { BlockContext, useLabels } from '../../render/block/context.js';
import { Later } from '../../render/guard/hydration.js';
import { LIVE_LABELS } from '../../render/live-block/labels.js';
import blockCss from '../../render/live-block/live-block.css.js';
import type { PrerenderProps, Snapshot } from '../../render/live-block/types.js';
import { isBuildingHtml } from '../internals/gatsby-html-renderer.js';
import { Capture } from './capture.js';
import { containedHtml } from './contained-html.js';
import { describeFault, encodeFault } from './fault-report.js';
import { loadModule } from './load-module.js';
import snapshotCss from './snapshot.css.js';
import { DryRun } from './dry-run.js';
import type { Sources } from './types.js';
import { noteEnd, noteStart } from './watchdog.js';

const warned = new Set<string>();

/** The build reads a fault from the page's HTML. For a page rendered on request, it is logged. */
function report(text: string): Snapshot {
  if (!isBuildingHtml() && !warned.has(text)) console.warn(`gatsby-plugin-code-fences: ${text}`);
  warned.add(text);
  return { fault: encodeFault(text) };
}

/** Whether the output names a file of the site, as a stack trace does, that its code does not. */
function revealsSitePath(html: string, code: string): boolean {
  const folder = process.cwd() + path.sep;
  return html.includes(folder) && !code.includes(folder);
}

/** Gives the component that runs one block's example on the server. It renders nothing itself. */
export function prerenderer(sources: Sources): ComponentType<PrerenderProps> {
  return function Prerender({ block, onSnapshot }): ReactElement {
    const { server } = useContext(BlockContext);
    const components = useMDXComponents() as Scope;
    const labels = useLabels(LIVE_LABELS);
    noteStart(block.live.where);
    const dryRun = new DryRun();
    const { start } = loadModule(sources, sources.subject, dryRun) ?? {};
    const subject = start?.({ block, sources, components, labels, dryRun });
    const capture = subject && new Capture(subject, dryRun);

    const finish = (): Snapshot => {
      const html = dryRun.step(() => containedHtml(renderToStaticMarkup(capture?.elements())));
      noteEnd(block.live.where, dryRun.hasLeftWork);
      const fault = dryRun.ending?.fault;
      if (fault) return report(describeFault(fault, block, sources.isIncluded));
      if (html === undefined || !subject || !server) return {};
      const framed = subject.frame(html);
      if (revealsSitePath(framed, block.code)) return {};
      for (const css of [blockCss, editorCss, snapshotCss]) server.styles.add(css);
      // A slice is rendered apart from its pages, and cannot reach their heads.
      const styles =
        server.pathname === undefined ? `<style>${[...server.styles].join('')}</style>` : '';
      return { html: styles + framed };
    };

    return (
      <>
        {capture?.probe()}
        <Later render={() => (onSnapshot(finish()), (<></>))} />
      </>
    );
  };
}
