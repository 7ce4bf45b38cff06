import { useEffect, useState, type RefObject } from 'react';
import { importMermaid } from './import-mermaid.js';

export interface Drawing {
  /** Sanitised by mermaid. */
  svg: string;
  /** In pixels, when not scaled. */
  width: number;
}

let drawings = 0;
let latest: Promise<unknown> = Promise.resolve();

async function drawNow(code: string, isDark: boolean): Promise<Drawing> {
  const { default: mermaid } = await importMermaid();
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    // Otherwise mermaid leaves a picture of the error at the end of the page.
    suppressErrorRendering: true,
    theme: isDark ? 'dark' : 'default',
    // The dark theme's own is too light for the text on it.
    themeVariables: isDark ? { edgeLabelBackground: '#3a3a3a' } : {},
  });
  const { svg } = await mermaid.render(`gatsby-code-diagram-${++drawings}`, code);
  return { svg, width: Number(/viewBox="\S+ \S+ ([\d.]+)/.exec(svg)?.[1] ?? 0) };
}

/** One at a time, because mermaid's settings are global. */
export function draw(code: string, isDark: boolean): Promise<Drawing> {
  const drawing = latest.then(() => drawNow(code, isDark));
  latest = drawing.catch(() => {});
  return drawing;
}

export interface Colours {
  isDark: boolean;
  background: string;
}

/** By way of a canvas, which reads every notation that a computed colour can have. */
function isLight(colour: string): boolean {
  const canvas = document.createElement('canvas').getContext('2d');
  let channels: ArrayLike<number> = colour.match(/[\d.]+/g)?.map(Number) ?? [];
  if (canvas && !colour.startsWith('rgb')) {
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
    channels = canvas.getImageData(0, 0, 1, 1).data;
  }
  const [red = 0, green = 0, blue = 0] = Array.from(channels);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 128;
}

/** A site may switch modes by the system's setting, or by an attribute of any ancestor. */
function watchColourMode(element: Element, onChange: () => void): () => void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const ancestors = new MutationObserver(onChange);
  for (let parent = element.parentElement; parent; parent = parent.parentElement) {
    ancestors.observe(parent, { attributes: true });
  }
  system.addEventListener('change', onChange);
  // Colours that fade have their new values only at the end.
  document.addEventListener('transitionend', onChange);
  return () => {
    ancestors.disconnect();
    system.removeEventListener('change', onChange);
    document.removeEventListener('transitionend', onChange);
  };
}

/** The colours that the theme gives to the block inside `root`, from when `isActive` is true. */
export function useColours(root: RefObject<Element>, isActive: boolean): Colours | undefined {
  const [colours, setColours] = useState<Colours>();
  useEffect(() => {
    const element = root.current;
    if (!element || !isActive) return;
    const read = (): void => {
      const style = getComputedStyle(element.querySelector('.gatsby-highlight') ?? element);
      const now = { isDark: isLight(style.color), background: style.backgroundColor };
      setColours((old) =>
        old?.isDark === now.isDark && old.background === now.background ? old : now,
      );
    };
    read();
    return watchColourMode(element, read);
  }, [root, isActive]);
  return colours;
}
