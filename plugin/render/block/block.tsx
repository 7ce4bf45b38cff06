import { useContext, type ReactElement, type ReactNode } from 'react';
import { BlockContext } from './context.js';
import { Frame, type FrameProps } from './frame.js';
import { Listing } from './listing.js';
import type { BlockProps } from './types.js';

export function StaticBlock(block: BlockProps): ReactElement {
  const { labels } = useContext(BlockContext);
  const text = block.text ?? block.code;
  const lineCount = text.split('\n').length;
  let frame: FrameProps = {
    block,
    lineCount,
    copy: block.copy ?? text,
    children: <Listing block={block} />,
  };
  for (const feature of block.features ?? []) frame = feature.frame?.(frame, labels) ?? frame;
  return <Frame {...frame} />;
}

/** Gives the fences that a `FenceProvider` registers the chance to take the place of `content`. */
export function useIntercepted(block: BlockProps, content: ReactNode): ReactNode {
  const { intercept } = useContext(BlockContext);
  return intercept ? intercept(block, content) : content;
}

export function Block(block: BlockProps): ReactNode {
  return useIntercepted(block, <StaticBlock {...block} />);
}
