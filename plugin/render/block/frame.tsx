import {
  Fragment,
  useContext,
  useEffect,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from 'react';
import { BLOCK_LABELS } from '../../core/labels.js';
import { copyCode } from '../dom/copy.js';
import { BlockContext, useLabels } from './context.js';
import type { BlockProps } from './types.js';

export interface FrameProps {
  block: BlockProps;
  lineCount: number;
  copy: string | false;
  /** Stands after the title. */
  mark?: ReactNode;
  /** More buttons, before Copy. */
  actions?: ReactNode;
  children: ReactNode;
}

/** Everything around the code: the outer element, its header and its caption. */
export function Frame({
  block,
  lineCount,
  copy,
  mark,
  actions,
  children,
}: FrameProps): ReactElement {
  useEffect(() => block.features?.forEach((feature) => feature.activate?.()));
  const { labels } = useContext(BlockContext);
  const { language, title, caption, tab, firstLine = 1 } = block;
  const digits = `${firstLine! + lineCount - 1}`.length;
  // A property in a `style` attribute is named in one word: rehype-react 7 turns `--_a-b` into `--_aB`.
  const style = {
    '--_start': block.firstLine,
    '--_digits': digits > 2 ? digits : null,
  } as CSSProperties;

  return (
    <div
      id={block.id}
      className={['gatsby-highlight gatsby-code-block', block.classes, block.className]
        .filter(Boolean)
        .join(' ')}
      data-language={language}
      data-first-line={firstLine}
      style={style}
    >
      <div className="gatsby-code-header">
        {/* The spaces are for feed readers, which have none of our CSS. */}
        {tab && (
          <span
            className="gatsby-code-language"
            translate="no"
            // Not on the block, whose tokens could then share no styles with another language's.
            style={{ '--_tab': tab[0], '--_ink': tab[1] } as CSSProperties}
          >
            {language}
          </span>
        )}{' '}
        {title && <span className="gatsby-code-title">{title}</span>}
        {title && ' '}
        {block.features?.map((feature, index) => (
          <Fragment key={index}>{feature.header?.(block, labels)}</Fragment>
        ))}
        {mark}
        {copy === false ? actions : <CopyButton text={copy}>{actions}</CopyButton>}
      </div>
      {children}
      {caption && <div className="gatsby-code-caption">{caption}</div>}
    </div>
  );
}

/** `children` stand between the status and the button. */
function CopyButton({ text, children }: { text: string; children?: ReactNode }): ReactElement {
  const labels = useLabels(BLOCK_LABELS);
  return (
    <>
      <span role="status" />
      {children}
      <button
        type="button"
        className="gatsby-code-copy"
        onClick={({ currentTarget }) => void copyCode(currentTarget, text, labels)}
      >
        {labels.copy}
      </button>
    </>
  );
}
