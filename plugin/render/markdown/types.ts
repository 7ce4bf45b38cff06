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

type Loaders = Partial<Record<string, () => Promise<unknown>>>;

export interface LazyModules {
  mount?: () => Promise<{
    mountIsland: (element: HTMLElement, island: Island) => Promise<() => void>;
  }>;
  /** Features that listen for events, by name. */
  features: Loaders;
  /** `script`, `playground` and `widgets`. */
  live: Loaders;
  /** Components, by language. */
  fences: Loaders;
}
