import type { Feature } from '../block/feature.js';
import { lazyModules } from '../site/markdown-modules.js';
import { activateTabs } from '../tabs/switch-tabs.js';
import { mountWhenNear } from './islands.js';

/** What only some blocks from Markdown need: tabs, React, or a feature's listeners. */
export function activateParts(element: HTMLElement): void {
  const { fenceIsland, fenceListens } = element.dataset;
  if (fenceIsland) mountWhenNear(element);
  if (element.matches('.gatsby-code-tabs')) activateTabs(element);
  for (const name of fenceListens?.split(' ') ?? []) {
    void lazyModules.features[name]?.().then((module) =>
      (module as Record<string, Feature>)[name]?.activate?.(),
    );
  }
}
