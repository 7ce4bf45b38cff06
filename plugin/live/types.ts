import type { ComponentType } from 'react';
import type { LiveViewProps as PropsFromBlock } from '../render/live-block/types.js';
import type { LiveWidgetsProps } from './editor/widgets/live-widgets.js';

export type LiveViewProps = PropsFromBlock<ComponentType<LiveWidgetsProps>>;
