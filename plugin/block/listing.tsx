import { useContext, useMemo, type ReactElement } from 'react';
import { toHtml } from '../view/html.js';
import { lineElements } from '../view/tree.js';
import type { ViewNode } from '../view/types.js';
import { BlockContext } from './context.js';
import type { BlockProps, Row } from './types.js';
import { featureStyles, useStyles } from './use-styles.js';

/** The scrolling code of a block. */
export function Listing({ block }: { block: BlockProps }): ReactElement {
  const { labels, CodeElement } = useContext(BlockContext);
  useStyles(...featureStyles(block));

  // Prism's CSS themes look for this class on both elements.
  const className = 'language-' + block.language;
  const code = useMemo(() => {
    const rows = lineElements(block.text ?? block.code, block, block.paths).map(
      (line, index, lines): Row => ({ line, nodes: [line, lines[index + 1] ? '\n' : ''] }),
    );
    for (const feature of block.features ?? []) feature.decorate?.(rows, block, labels);
    const nodes: ViewNode[] = rows.flatMap((row) => row.nodes);
    // One string hydrates for nothing. It may differ from the server's while `<Code>` awaits a grammar.
    const html = (
      <code
        className={className}
        suppressHydrationWarning
        dangerouslySetInnerHTML={{ __html: nodes.map(toHtml).join('') }}
      />
    );
    return CodeElement ? (
      <CodeElement block={block} nodes={nodes}>
        {html}
      </CodeElement>
    ) : (
      html
    );
  }, [block, className, labels, CodeElement]);

  return (
    <pre className={className} tabIndex={0}>
      {code}
    </pre>
  );
}
