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
