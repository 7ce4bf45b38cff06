import { whenNear } from '../dom/when-near.js';
import { lazyModules } from '../site/markdown-modules.js';
import type { Island } from './types.js';

/** Lets React take over a static block once it nears the viewport, and until it leaves the page. */
export function mountWhenNear(element: HTMLElement): void {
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
  const unmount = await mountIsland(element, JSON.parse(element.dataset.fenceIsland!) as Island);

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
