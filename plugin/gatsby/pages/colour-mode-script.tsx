import { isValidElement, type ReactElement, type ReactNode } from 'react';
import { PAGE_ATTRIBUTE } from '../../core/themes/modes.js';
import { watchColours } from '../../render/dom/watch-colours.js';
import { followPageColours } from './follow-page-colours.js';

/** One of the components that a site and its plugins put in a page's head, or before its body. */
type Tag = ReactElement<{
  name?: string;
  content?: string;
  children?: unknown;
  dangerouslySetInnerHTML?: { __html?: unknown };
}>;

const tagsIn = (nodes: ReactNode[]): Tag[] =>
  (nodes as unknown[]).flat(Infinity).filter(isValidElement) as Tag[];

function sourceOf({ props }: Tag): string {
  const source = props.dangerouslySetInnerHTML?.__html ?? props.children;
  return typeof source === 'string' ? source : '';
}

/**
 * A switch that outlives a reload sets its mode from a script. Knowing of one matters where light
 * leaves no mark, as with Tailwind's `dark` class, and in Theme UI.
 */
function choosesMode(tag: Tag): boolean {
  if (tag.key === 'theme-ui-no-flash') return true;
  if (tag.props.name === 'color-scheme')
    return !/light.*dark|dark.*light/.test(tag.props.content ?? '');
  const script = tag.type === 'script' ? sourceOf(tag) : '';
  return /\b(?:localStorage|cookie)\b/.test(script) && /\bdark\b|theme-ui/.test(script);
}

const mentionsScheme = (tag: Tag): boolean =>
  tag.props.name === 'color-scheme' || /color-scheme|colorScheme/.test(sourceOf(tag));

/**
 * The script for the start of `body`, or none where selectors alone can follow the site.
 * `siteTags` are the page's head and pre-body components, without our own styles.
 */
export function colourModeScript(stylesheet: string, siteTags: ReactNode[]): ReactElement[] {
  if (!stylesheet.includes(PAGE_ATTRIBUTE)) return [];
  const tags = tagsIn(siteTags);
  const hasSwitch = tags.some(choosesMode);
  // `gatsby develop` links the site's CSS, so that it cannot be read here.
  if (!hasSwitch && !tags.some(mentionsScheme) && process.env.NODE_ENV !== 'development') return [];
  const source = `(${followPageColours.toString()})(${watchColours.toString()},${hasSwitch})`;
  return [<script key="code-fences-colours" dangerouslySetInnerHTML={{ __html: source }} />];
}
