import { Fragment, useContext, type ReactElement, type ReactNode } from 'react';
import { BlockContext } from './context.js';
import { Frame } from './frame.js';
import { Listing } from './listing.js';
import type { BlockProps } from './types.js';

export function StaticBlock(block: BlockProps): ReactElement {
  const { labels } = useContext(BlockContext);
  const text = block.text ?? block.code;
  const controls =
    block.features?.flatMap((feature) => feature.controls?.(block, labels) ?? []) ?? [];
  const classes = [block.classes, ...controls.map(({ className }) => className)];
  const all = (part: 'action' | 'footer'): ReactNode =>
    controls.map((each, index) => <Fragment key={index}>{each[part]}</Fragment>);
  return (
    <Frame
      block={{ ...block, classes: classes.filter(Boolean).join(' ') }}
      lineCount={text.split('\n').length}
      copy={block.copy ?? text}
      actions={all('action')}
    >
      <Listing block={block} />
      {all('footer')}
    </Frame>
  );
}

/** Gives the fences that a `FenceProvider` registers the chance to take the place of `content`. */
export function useIntercepted(block: BlockProps, content: ReactNode): ReactNode {
  const { intercept } = useContext(BlockContext);
  return intercept ? intercept(block, content) : content;
}

export function Block(block: BlockProps): ReactNode {
  return useIntercepted(block, <StaticBlock {...block} />);
}
