import { useContext, useEffect, type ReactElement } from 'react';
import { BlockContext } from './context.js';
import { Pre, renderedPosts } from './pre.js';
import type { CompiledFence } from './types.js';
import { encodeLost, LOST_ROUTE, type LostFences } from './lost-fences.js';

interface ProviderCheckProps {
  /** Any of the post's fences. */
  fence: CompiledFence;
  where: string;
  /** A `pre` as the post would render it. */
  children: ReactElement;
}

/** Rendered after a post, on the server and in `gatsby develop`, to report fences that missed `Pre`. */
export function ProviderCheck({ fence, where, children: { type } }: ProviderCheckProps): null {
  const { server } = useContext(BlockContext);
  const isLost = type !== Pre && !renderedPosts.has(fence.paths);
  const cause: LostFences['cause'] = type === 'pre' ? 'provider' : 'pre';
  const report = isLost ? encodeLost({ cause, where }) : undefined;
  if (report) server?.noteLostFences?.(report);
  useEffect(() => {
    if (report) navigator.sendBeacon(`${LOST_ROUTE}/${report}`);
  }, [report]);
  return null;
}
