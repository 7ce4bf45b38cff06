import { useContext, useMemo, type ReactElement } from 'react';
import { toHtml } from '../../core/view/html.js';
import { lineElements } from '../../core/view/tree.js';
import type { ViewNode } from '../../core/view/types.js';
import type { Row } from '../features/feature.js';
import { BlockContext } from './context.js';
import type { Translations } from '../../core/labels/labels.js';
import type { BlockProps } from './types.js';
import { featureStyles, useStyles } from './use-styles.js';

function nodesOf(block: BlockProps, labels: Translations): ViewNode[] {
  const rows = lineElements(block.text ?? block.code, block, block.paths).map(
    (line, index, lines): Row => ({ line, nodes: [line, lines[index + 1] ? '\n' : ''] }),
  );
  for (const feature of block.features ?? []) feature.decorate?.(rows, block, labels);
  return rows.flatMap((row) => row.nodes);
}

/** The scrolling code of a block. */
export function Listing({ block }: { block: BlockProps }): ReactElement {
  const { labels, CodeElement } = useContext(BlockContext);
  useStyles(...featureStyles(block));

  // Prism's CSS themes look for this class on both elements.
  const className = 'language-' + block.language;
  const code = useMemo(
    () => {
      // React makes a string of this only to write it, so hydrating decodes nothing.
      const html = { toString: () => nodesOf(block, labels).map(toHtml).join('') };
      const element = (
        <code
          className={className}
          // It may differ from the server's while `<Code>` awaits a grammar.
          suppressHydrationWarning
          dangerouslySetInnerHTML={{ __html: html }}
        />
      );
      return CodeElement ? (
        <CodeElement block={block} nodes={nodesOf(block, labels)}>
          {element}
        </CodeElement>
      ) : (
        element
      );
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- equal ones come anew at each render, and writing the code again would drop a selection
    [JSON.stringify([block, labels]), CodeElement],
  );

  return (
    <pre className={className} tabIndex={0}>
      {code}
    </pre>
  );
}
