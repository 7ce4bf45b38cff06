import { useEffect, useState, type RefObject } from 'react';

/** Lays the block around `inner` over the page, which is out of reach meanwhile, until Escape. */
export function useFullScreen(
  inner: RefObject<HTMLElement | null>,
): [isOn: boolean, toggle: () => void] {
  const [isOn, setIsOn] = useState(false);
  useEffect(() => {
    if (!isOn) return;
    const block = inner.current!.closest<HTMLElement>('.gatsby-code-block')!;
    const others: Element[] = [];
    let background = '';
    for (let node = block; node.parentElement; node = node.parentElement) {
      others.push(
        ...Array.from(node.parentElement.children).filter(
          (other) => other !== node && !other.hasAttribute('inert'),
        ),
      );
      const { backgroundColor } = getComputedStyle(node.parentElement);
      if (!backgroundColor.startsWith('rgba')) background ||= backgroundColor;
    }
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === 'Escape') setIsOn(false);
    };

    // The preview has the page's background, which must now hide the page.
    block.style.setProperty('--_page', background || 'Canvas');
    block.dataset.fullScreen = '';
    // The top layer escapes the stacking and transforms of the site's layout.
    if (typeof block.showPopover === 'function') {
      block.popover = 'manual';
      block.showPopover();
    }
    // Last, so that a failure above cannot leave the page out of reach.
    others.forEach((other) => other.setAttribute('inert', ''));
    addEventListener('keydown', onKeyDown);
    return () => {
      others.forEach((other) => other.removeAttribute('inert'));
      const focused = document.activeElement as HTMLElement | null;
      delete block.dataset.fullScreen;
      block.removeAttribute('popover');
      focused?.focus();
      removeEventListener('keydown', onKeyDown);
    };
  }, [inner, isOn]);
  return [isOn, () => setIsOn(!isOn)];
}
