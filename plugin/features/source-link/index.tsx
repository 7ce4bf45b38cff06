import { fill, translate } from '../../core/labels.js';
import type { Feature } from '../../render/block/types.js';
import css from './source-link.css.js';

const labels = { viewSource: 'View source', viewSourceOf: 'View source of {title}' };

export const sourceLink: Feature = {
  isNeededBy: ({ view }) => view.sourceUrl !== undefined,
  css,
  labels,

  header({ sourceUrl, title }, translations) {
    const { viewSource, viewSourceOf } = translate(labels, translations);
    // The title tells apart a page's links, in a screen reader's list of them.
    const name = title ? fill(viewSourceOf, { title }) : viewSource;
    return (
      <a className="gatsby-code-source" href={sourceUrl} aria-label={name} title={viewSource}>
        <svg width="16" height="16" viewBox="0 0 16 16" fill="none" aria-hidden="true">
          <path d="M7 3H3v10h10V9M10 2h4v4m0-4L7.5 8.5" />
        </svg>
      </a>
    );
  },
};
