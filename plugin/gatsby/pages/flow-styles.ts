import type { ReactNode } from 'react';
import flowCss from '../../render/block/flow.css.js';
import { sourceOf, tagsIn } from './site-tags.js';

/** CSS-in-JS libraries write their rules among the page's elements. */
const STYLED_IN_BODY = /<style[^>]*>[^<]*\.token-line/;

/**
 * The sheet that takes the boxes from plain blocks' lines, for a page that has such blocks. A site
 * that styles `.token-line` gets none, as its backgrounds, borders and padding need those boxes.
 */
export function flowStyles(bodyHtml: string, siteTags: ReactNode[]): string {
  // `gatsby develop` links the site's CSS, so that it cannot be read here.
  if (process.env.NODE_ENV === 'development' || !bodyHtml.includes('gatsby-code-flow')) return '';
  const stylesLines =
    STYLED_IN_BODY.test(bodyHtml) ||
    tagsIn(siteTags).some((tag) => sourceOf(tag).includes('.token-line'));
  return stylesLines ? '' : flowCss;
}
