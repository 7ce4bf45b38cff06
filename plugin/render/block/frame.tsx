import { useEffect, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { CopyButton } from './copy-button.js';
import type { BlockProps } from './types.js';

export interface FrameProps {
  block: BlockProps;
  lineCount: number;
  copy: string | false;
  /** More buttons, before Copy. */
  actions?: ReactNode;
  children: ReactNode;
}

/** Everything around the code: the outer element, its header and its caption. */
export function Frame({ block, lineCount, copy, actions, children }: FrameProps): ReactElement {
  useEffect(() => block.features?.forEach((feature) => feature.activate?.()));
  const { language, title, caption, tab, firstLine = 1 } = block;
  const digits = `${firstLine! + lineCount - 1}`.length;
  const style = {
    '--_first-line': block.firstLine,
    '--_number-digits': digits > 2 ? digits : null,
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
            style={{ '--_tab': tab[0], '--_tab-text': tab[1] } as CSSProperties}
          >
            {language}
          </span>
        )}{' '}
        {title && <span className="gatsby-code-title">{title}</span>}
        {title && ' '}
        {copy === false ? actions : <CopyButton text={copy}>{actions}</CopyButton>}
      </div>
      {children}
      {caption && <div className="gatsby-code-caption">{caption}</div>}
    </div>
  );
}
