import { useContext, useMemo, type ReactElement } from 'react';
import { fill, LISTING_LABELS, type Translations } from '../../core/labels.js';
import { lineElements, toHtml } from '../../core/view/tree.js';
import type { ViewNode } from '../../core/view/types.js';
import { BlockContext, featureStyles, useLabels, useStyles } from './context.js';
import type { BlockProps, Row } from './types.js';

function nodesOf(block: BlockProps, labels: Translations): ViewNode[] {
  const rows = lineElements(block.text ?? block.code, block, block.paths).map(
    (line, index, lines): Row => ({ line, nodes: [line, lines[index + 1] ? '\n' : ''] }),
  );
  for (const feature of block.features ?? []) feature.decorate?.(rows, block, labels);
  return rows.flatMap((row) => row.nodes);
}

/**
 * A value for `dangerouslySetInnerHTML` that is made only if React writes it. Hydration keeps the
 * server's markup, and so need not decode a single token.
 */
function htmlOnDemand(makeNodes: () => ViewNode[]): { __html: TrustedHTML } {
  return { __html: { toString: () => makeNodes().map(toHtml).join('') } };
}

/** The scrolling code of a block. */
export function Listing({ block }: { block: BlockProps }): ReactElement {
  const { labels, CodeElement } = useContext(BlockContext);
  const { codeArea } = useLabels(LISTING_LABELS);
  useStyles(...featureStyles(block));

  // Prism's CSS themes look for this class on both elements.
  const className = 'language-' + block.language;
  const code = useMemo(() => {
    const element = (
      <code
        className={className}
        // It may differ from the server's while `<Code>` awaits a grammar.
        suppressHydrationWarning
        dangerouslySetInnerHTML={htmlOnDemand(() => nodesOf(block, labels))}
      />
    );
    if (!CodeElement) return element;
    return (
      <CodeElement block={block} nodes={nodesOf(block, labels)}>
        {element}
      </CodeElement>
    );
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `block` comes anew at each render, and writing the code again would drop a selection; these decide all the rest
  }, [
    block.code,
    block.meta,
    block.paths,
    block.runs,
    block.lineClasses,
    className,
    labels,
    CodeElement,
  ]);

  return (
    <pre
      className={`${className} gatsby-code-lines`}
      tabIndex={0}
      // Not a region: twenty blocks would bury the page's own landmarks.
      role="group"
      aria-label={block.title ?? fill(codeArea, { language: block.language })}
      translate="no"
    >
      {code}
    </pre>
  );
}
