import { isValidElement, type ReactElement, type ReactNode } from 'react';

/** One of the components that a site and its plugins put in a page's head, or before its body. */
export type Tag = ReactElement<{
  name?: string;
  content?: string;
  children?: unknown;
  dangerouslySetInnerHTML?: { __html?: unknown };
}>;

export const tagsIn = (nodes: ReactNode[]): Tag[] =>
  (nodes as unknown[]).flat(Infinity).filter(isValidElement) as Tag[];

export function sourceOf({ props }: Tag): string {
  const source = props.dangerouslySetInnerHTML?.__html ?? props.children;
  return typeof source === 'string' ? source : '';
}
