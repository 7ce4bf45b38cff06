import type { PreRenderHTMLArgs } from 'gatsby';
import { isValidElement, type ReactElement, type ReactNode } from 'react';
import { BlockContext } from '../block/context.js';
import { TrialRender } from '../guard/trial-render.js';
import { labels } from '../site/labels.js';
import { stylesheet } from '../site/stylesheet.js';
import { wrapRootElement as withMdxProvider } from './browser.js';

const STYLE_KEY = 'code-fences-';

/** The CSS that each page's blocks asked for. Gatsby renders several pages at a time. */
const stylesByPage = new Map<string | undefined, Set<string>>();

export function wrapRootElement({
  element,
  pathname,
}: {
  element: ReactNode;
  pathname?: string;
}): ReactElement {
  const styles = stylesByPage.get(pathname) ?? new Set();
  stylesByPage.set(pathname, styles);
  return (
    <BlockContext.Provider value={{ labels, server: { pathname, styles, TrialRender } }}>
      {withMdxProvider({ element })}
    </BlockContext.Provider>
  );
}

export function onPreRenderHTML({
  getHeadComponents,
  replaceHeadComponents,
  pathname,
}: PreRenderHTMLArgs): void {
  const head = getHeadComponents();
  // A theme and its site may both list the plugin.
  if (head.some((node) => isValidElement(node) && node.key?.startsWith(STYLE_KEY))) return;

  const styles = [stylesheet, ...Array.from(stylesByPage.get(pathname) ?? [])].map((css, index) => (
    <style key={STYLE_KEY + index} data-code-fences="" dangerouslySetInnerHTML={{ __html: css }} />
  ));
  stylesByPage.delete(pathname);
  // Before the site's own styles, so that those win.
  const firstStyle = head.findIndex(
    (node) => isValidElement(node) && (node.type === 'style' || node.type === 'link'),
  );
  const position = firstStyle < 0 ? head.length : firstStyle;
  replaceHeadComponents([...head.slice(0, position), ...styles, ...head.slice(position)]);
}
