import type { ComponentType, ReactElement, ReactNode } from 'react';
import { StaticBlock, useIntercepted } from '../block/block.js';
import type { BlockProps } from '../block/types.js';
import { Guarded } from './guarded.js';
import { ignoringCase } from './meta.js';
import type { FenceProps } from './types.js';

interface CustomFenceProps {
  block: BlockProps;
  component: ComponentType<FenceProps>;
  /** Whatever `load` returned, which only the component knows the type of. */
  data?: undefined;
  where?: string;
  /** What the fence would be without the component. */
  children: ReactNode;
}

export function CustomFence({
  block,
  component: Fence,
  data,
  where,
  children,
}: CustomFenceProps): ReactElement {
  const { code, language, title, meta } = block;
  return (
    <Guarded culprit={`the \`${language}\` fence`} block={block} where={where} fallback={children}>
      <Fence code={code} language={language} title={title} meta={ignoringCase(meta)} data={data}>
        {children}
      </Fence>
    </Guarded>
  );
}

type ConfiguredFenceProps = BlockProps & {
  custom: Pick<CustomFenceProps, 'component' | 'data' | 'where'>;
};

/** A fence from the `fences` option, as the compile step hands it over. */
export function ConfiguredFence(block: ConfiguredFenceProps): ReactElement {
  return useIntercepted(
    block,
    <CustomFence block={block} {...block.custom}>
      <StaticBlock {...block} />
    </CustomFence>,
  );
}
