import { whenNear } from '../dom/page.js';
import { lazyModules } from '../site/markdown-modules.js';
import { activateTabs } from '../tabs/switch-tabs.js';
import { decodeData } from './html-attributes.js';
import type { Island } from './types.js';

/** What only some blocks from Markdown need: tabs, React, or a feature's listeners. */
export function activateParts(element: HTMLElement): void {
  const { fenceIsland, fenceListens } = element.dataset;
  if (fenceIsland) mountWhenNear(element);
  if (element.matches('.gatsby-code-tabs')) activateTabs(element);
  for (const name of fenceListens?.split(' ') ?? []) {
    void lazyModules.features[name]?.().then(({ listen }) => listen());
  }
}

/** Lets React take over a static block once it nears the viewport, and until it leaves the page. */
function mountWhenNear(element: HTMLElement): void {
  whenNear(element, () => {
    mount(element).catch((error: unknown) =>
      console.warn(
        `gatsby-plugin-code-fences: a block could not be loaded, so its source is shown. ${String(error)}`,
      ),
    );
  });
}

async function mount(element: HTMLElement): Promise<void> {
  if (!lazyModules.mount) throw new Error('The build did not find this fence in any post.');
  const { mountIsland } = await lazyModules.mount();
  const island = JSON.parse(decodeData(element.dataset.fenceIsland!)) as Island;
  const unmount = await mountIsland(element, island);

  // Otherwise an example's timers would run on after the reader has left.
  const leaveIfGone = (): void => {
    if (element.isConnected) return;
    removals.disconnect();
    unmount();
  };
  const removals = new MutationObserver(leaveIfGone);
  removals.observe(document.body, { childList: true, subtree: true });
  leaveIfGone();
}
