import { createElement, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { ignoringCase } from '../../core/info/meta.js';
import { StaticBlock, useIntercepted } from '../block/block.js';
import type { BlockProps } from '../block/types.js';
import { Guarded } from '../guard/guarded.js';
import type { FenceProps } from './types.js';

interface CustomFenceProps {
  block: BlockProps;
  render: (props: FenceProps) => ReactElement;
  /** Whatever `load` returned, which only the component knows the type of. */
  data?: undefined;
  where?: string;
  /** What the fence would be without the component. */
  children: ReactNode;
}

export function CustomFence({
  block,
  render,
  data,
  where,
  children,
}: CustomFenceProps): ReactElement {
  const { code, language, title, meta } = block;
  return (
    <Guarded culprit={`the \`${language}\` fence`} block={block} where={where} fallback={children}>
      {render({ code, language, title, meta: ignoringCase(meta), data, children })}
    </Guarded>
  );
}

type ConfiguredFenceProps = BlockProps & {
  custom: Pick<CustomFenceProps, 'data' | 'where'> & { requireFence: RequireFence };
};

/** A fence from the `fences` option, as the compile step hands it over. */
export function ConfiguredFence(block: ConfiguredFenceProps): ReactNode {
  const { requireFence, data, where } = block.custom;
  return useIntercepted(
    block,
    <CustomFence
      block={block}
      data={data}
      where={where}
      render={(props) => <RequiredFence {...props} requireFence={requireFence} />}
    >
      <StaticBlock {...block} />
    </CustomFence>,
  );
}

type Fence = ComponentType<FenceProps>;

/**
 * Evaluates the module of a fence from the `fences` option, which may be CommonJS. A module that
 * threw throws again for every fence that needs it, by webpack's `strictModuleErrorHandling`.
 */
export type RequireFence = () => Fence | { __esModule: true; default: Fence };

/**
 * Evaluates a fence's module as it renders, and so inside the guard. With an ordinary import, a
 * library that touches `window` as it loads would fail the whole build.
 */
function RequiredFence({
  requireFence,
  ...props
}: FenceProps & { requireFence: RequireFence }): ReactElement {
  const exported = requireFence();
  return createElement('__esModule' in exported ? exported.default : exported, props);
}
