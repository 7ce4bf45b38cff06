import { COPY_BUTTON, FRAME_CSS, NUMBER_STYLE, ownPre } from './own-pre.js';

/**
 * Numbers are CSS counters, as in its docs. Copy is a `pre` component, as its author advises for MDX:
 * the button of @rehype-pretty/transformers 0.13 has a string for its handler, which React refuses.
 */
export const PRETTY_CODE_FILES = ownPre(
  `${COPY_BUTTON}
  function Pre(props) {
    const pre = React.useRef();
    return <><CopyButton getText={() => pre.current.textContent} /><pre ref={pre} {...props} /></>;
  }`,
  `${FRAME_CSS}
  code[data-line-numbers] { counter-reset: line; }
  code[data-line-numbers] > [data-line]::before { counter-increment: line; content: counter(line); ${NUMBER_STYLE} }`,
);
