import type { Attribute } from '../../core/info/attributes.js';
import { attributeOf } from '../../core/info/meta.js';
import { translate } from '../../core/labels.js';
import type { Feature } from '../../render/block/types.js';
import { wrap } from '../wrap/index.js';
import wrapCss from '../wrap/wrap.css.js';
import { listen } from './listen.js';
import css from './wrap-button.css.js';

const WRAP_BUTTON: Attribute = { names: 'wrapButton', isSwitch: true };

const labels = { wrapLines: 'Wrap lines' };

export const wrapButton: Feature = {
  attributes: [WRAP_BUTTON],
  isNeededBy: ({ view }) => Boolean(attributeOf(view.meta, WRAP_BUTTON.names)),
  css: css + wrapCss,
  labels,
  activate: listen,

  /** Gives the lines the indents that they have once wrapped. */
  decorate(rows, block, translations) {
    if (!block.wrap) wrap.decorate?.(rows, block, translations);
  },

  controls: (_block, translations) => ({
    // An icon leaves no text in a feed. The script shows the button where it has a use.
    action: (
      <button
        type="button"
        className="gatsby-code-wrap-button"
        hidden
        aria-label={translate(labels, translations).wrapLines}
        title={translate(labels, translations).wrapLines}
      >
        <svg width="16" height="16" viewBox="0 0 16 16" fill="none" aria-hidden="true">
          <path d="M2 3h12M2 7.5h9.5a2.5 2.5 0 0 1 0 5H8m2-2-2 2 2 2M2 12.5h3" />
        </svg>
      </button>
    ),
  }),
};
