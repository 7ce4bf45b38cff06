import process from 'node:process';
import { useMDXComponents } from '@mdx-js/react';
import { useContext, type ComponentType, type ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import editorCss from '../../live/live-editor.css.js';
import type { Scope } from '../../live/script/run/scope.js';
import { BlockContext } from '../../render/block/context.js';
import { Later } from '../../render/guard/hydration.js';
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

const warned = new Set<string>();

/** The build reads a fault from the page's HTML. For a page rendered on request, it is logged. */
function report(message: string): Snapshot {
  // The message goes into a public page, so it must not hold absolute paths.
  const text = message.replaceAll(process.cwd(), '.');
  if (!isBuildingHtml() && !warned.has(text)) console.warn(`gatsby-plugin-code-fences: ${text}`);
  warned.add(text);
  return { fault: encodeFault(text) };
}

/** Gives the component that runs one block's example on the server. It renders nothing itself. */
export function prerenderer(sources: Sources): ComponentType<PrerenderProps> {
  return function Prerender({ block, onSnapshot }): ReactElement {
    const { server } = useContext(BlockContext);
    const components = useMDXComponents() as Scope;
    const dryRun = new DryRun();
    const { start } = loadModule(sources, sources.subject, dryRun) ?? {};
    const subject = start?.({ block, sources, components, dryRun });
    const capture = subject && new Capture(subject, dryRun);

    const finish = (): Snapshot => {
      const html = dryRun.step(() => containedHtml(renderToStaticMarkup(capture?.elements())));
      const fault = dryRun.ending?.fault;
      if (fault) return report(describeFault(fault, block, sources.isIncluded));
      if (html === undefined || !subject || !server) return {};
      for (const css of [blockCss, editorCss, snapshotCss]) server.styles.add(css);
      // A slice is rendered apart from its pages, and cannot reach their heads.
      const styles =
        server.pathname === undefined ? `<style>${[...server.styles].join('')}</style>` : '';
      return { html: styles + subject.frame(html) };
    };

    return (
      <>
        {capture?.probe()}
        <Later render={() => (onSnapshot(finish()), (<></>))} />
      </>
    );
  };
}
