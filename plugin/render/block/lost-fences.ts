/** How a post's fences came to miss `Pre`: another `pre` kept them, or no provider reached them. */
export interface LostFences {
  cause: 'pre' | 'provider';
  /** The post, and the line of its first fence. */
  where: string;
}

/** A built page says so in this attribute, which outlasts the worker and the build that rendered it. */
export const LOST_ATTRIBUTE = 'data-lost-fences';
/** `gatsby develop` renders pages in the browser alone, which tells it here. */
export const LOST_ROUTE = '/__code-fences/lost';

export const encodeLost = (lost: LostFences): string => encodeURIComponent(JSON.stringify(lost));
