import { Children, useContext, type ReactElement, type ReactNode } from 'react';
import { BlockContext } from './context.js';
import { Frame } from './frame.js';
import { Listing } from './listing.js';
import type { BlockProps } from './types.js';

export function StaticBlock(block: BlockProps): ReactElement {
  const { labels } = useContext(BlockContext);
  const parts = block.features?.flatMap((feature) => feature.frame?.(block, labels) ?? []) ?? [];
  const text = block.text ?? block.code;
  return (
    <Frame
      block={block}
      lineCount={text.split('\n').length}
      copy={block.copy ?? text}
      classes={parts.map((part) => part.className)}
      actions={Children.toArray(parts.map((part) => part.action))}
    >
      <Listing block={block} />
      {Children.toArray(parts.map((part) => part.footer))}
    </Frame>
  );
}

/** Gives the fences that a `FenceProvider` registers the chance to take the place of `content`. */
export function useIntercepted(block: BlockProps, content: ReactNode): ReactElement {
  const { intercept } = useContext(BlockContext);
  return <>{intercept ? intercept(block, content) : content}</>;
}

export function Block(block: BlockProps): ReactElement {
  return useIntercepted(block, <StaticBlock {...block} />);
}
