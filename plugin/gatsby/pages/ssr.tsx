import type { PreRenderHTMLArgs, RenderBodyArgs } from 'gatsby';
import { isValidElement, type ReactElement, type ReactNode } from 'react';
import { BlockContext } from '../../render/block/context.js';
import { LOST_ATTRIBUTE } from '../../render/block/lost-fences.js';
import { DryRender } from '../../render/guard/dry-run.js';
import { countRawCopyButtons, stylesInHtml } from '../../render/markdown/html-attributes.js';
import { labels } from '../../render/site/labels.js';
import { stylesheet } from '../../render/site/stylesheet.js';
import { wrapRootElement as withMdxProvider } from './browser.js';
import { colourModeScript } from './colour-mode-script.js';
import { copyScript } from './copy-script.js';
import { beginRender, currentRender, endRender } from './page-renders.js';

const STYLE_KEY = 'code-fences-';

export function wrapRootElement({
  element,
  pathname,
}: {
  element: ReactNode;
  pathname?: string;
}): ReactElement {
  const render = beginRender(pathname);
  const noteLostFences = (report: string): void => void (render.lostFences ??= report);
  const server = { pathname, styles: render.styles, noteLostFences, DryRender };
  return (
    // A site's own `wrapRootElement`, and so a `FenceProvider` in it, is outside ours.
    <BlockContext.Consumer>
      {(outer) => (
        <BlockContext.Provider value={{ ...outer, server }}>
          {withMdxProvider({ element })}
        </BlockContext.Provider>
      )}
    </BlockContext.Consumer>
  );
}

/** Blocks from Markdown are HTML by now, and name their styles there. */
export function onRenderBody({
  pathname,
  bodyHtml = '',
}: RenderBodyArgs & { bodyHtml?: string }): void {
  const render = currentRender(pathname);
  if (!render) return;
  for (const css of stylesInHtml(bodyHtml)) render.styles.add(css);
  render.rawCopyButtons = countRawCopyButtons(bodyHtml);
}

export function onPreRenderHTML({
  getHeadComponents,
  replaceHeadComponents,
  getPreBodyComponents,
  replacePreBodyComponents,
  getPostBodyComponents,
  replacePostBodyComponents,
  pathname,
}: PreRenderHTMLArgs): void {
  const render = endRender(pathname);
  const head = getHeadComponents();
  // A theme and its site may both list the plugin.
  if (head.some((node) => isValidElement(node) && node.key?.startsWith(STYLE_KEY))) return;

  const preBody = getPreBodyComponents();
  replacePreBodyComponents([...preBody, ...colourModeScript(stylesheet, [head, preBody])]);
  replacePostBodyComponents([
    ...copyScript(render.rawCopyButtons ?? 0, labels),
    ...getPostBodyComponents(),
  ]);

  const styles = [stylesheet, ...render.styles].map((css, index) => (
    <style
      key={STYLE_KEY + index}
      data-code-fences=""
      {...(index === 0 && { [LOST_ATTRIBUTE]: render.lostFences })}
      dangerouslySetInnerHTML={{ __html: css }}
    />
  ));
  // Before the site's own styles, so that those win.
  const firstStyle = head.findIndex(
    (node) => isValidElement(node) && (node.type === 'style' || node.type === 'link'),
  );
  const position = firstStyle < 0 ? head.length : firstStyle;
  replaceHeadComponents([...head.slice(0, position), ...styles, ...head.slice(position)]);
}
