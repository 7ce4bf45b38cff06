/** What a page's blocks leave for its head and its scripts. */
export interface PageRender {
  styles: Set<string>;
  lostFences?: string;
  rawCopyButtons?: number;
}

/**
 * Gatsby renders several pages at a time, and its hooks tell them apart only by path. Renders of one
 * path that overlap, as on a server, therefore share an entry until the last has ended.
 */
const renders = new Map<string | undefined, PageRender & { open: number }>();

export function beginRender(pathname: string | undefined): PageRender {
  const render = renders.get(pathname) ?? { styles: new Set(), open: 0 };
  render.open++;
  // A slice or a `Head` has no path, and no head that is ours to fill.
  if (pathname !== undefined) renders.set(pathname, render);
  return render;
}

export const currentRender = (pathname: string | undefined): PageRender | undefined =>
  renders.get(pathname);

export function endRender(pathname: string | undefined): PageRender {
  const render = renders.get(pathname);
  if (render && --render.open === 0) renders.delete(pathname);
  return render ?? { styles: new Set() };
}
