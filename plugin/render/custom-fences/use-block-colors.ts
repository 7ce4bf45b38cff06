import { useEffect, useState, type RefObject } from 'react';
import { whenNear } from '../dom/page.js';
import { watchColours } from '../dom/watch-colours.js';

/**
 * What the theme gives to a block at present.
 *
 * @example
 * const colors: BlockColors = { isDark: true, background: 'rgb(30, 30, 30)' };
 */
export interface BlockColors {
  isDark: boolean;
  /** A CSS colour. */
  background: string;
}

/**
 * For a fence that draws in the browser: the colours of the block inside `root`, or else of `root`.
 * They are `undefined` until it nears the viewport, which is the time to load a heavy library.
 *
 * @example
 * const root = useRef<HTMLDivElement>(null);
 * const colors = useBlockColors(root);
 * return <div ref={root}>{colors ? <Chart dark={colors.isDark} /> : children}</div>;
 */
export function useBlockColors(root: RefObject<Element | null>): BlockColors | undefined {
  const [colors, setColors] = useState<BlockColors>();
  useEffect(() => {
    const element = root.current;
    if (!element) return;
    let stopWatching: (() => void) | undefined;
    const stopWaiting = whenNear(element, () => {
      stopWatching = watchColours(
        () => element.querySelector('.gatsby-code-block') ?? element,
        (brightness, { backgroundColor: background }) => {
          const isDark = brightness > 128;
          setColors((old) =>
            old?.isDark === isDark && old.background === background ? old : { isDark, background },
          );
        },
      );
    });
    return () => {
      stopWaiting?.();
      stopWatching?.();
    };
  }, [root]);
  return colors;
}
