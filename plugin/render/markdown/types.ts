import type { BlockProps } from '../block/types.js';
import type { LiveSetup } from '../live-block/types.js';

/** A live block or custom fence from Markdown: what React needs to take over its static block. */
export interface Island {
  block: Omit<BlockProps, 'features'>;
  /** By their names in `FEATURES`. */
  features: string[];
  where: string;
  live?: Pick<LiveSetup, 'indent' | 'grammarId' | 'needsEval' | 'compiled' | 'hidden'> & {
    hasWidgets?: boolean;
  };
  data?: unknown;
}

type Loaders<Module = unknown> = Partial<Record<string, () => Promise<Module>>>;

export interface LazyModules {
  mount?: () => Promise<{
    mountIsland: (element: HTMLElement, island: Island) => Promise<() => void>;
  }>;
  /** Each feature's listeners, by its name. Its markup and CSS are in the HTML already. */
  features: Loaders<{ listen: () => void }>;
  /** `script`, `playground` and `widgets`. */
  live: Loaders;
  /** Components, by language. */
  fences: Loaders;
}
