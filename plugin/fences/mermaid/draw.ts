import type { BlockColors } from '../../index.js';
import { importMermaid } from './import-mermaid.js';
import { themeFor } from './theme.js';

export interface Drawing {
  /** Sanitised by mermaid. */
  svg: string;
  /** In pixels, when not scaled. */
  width: number;
  /** The colour that it was drawn for. */
  background: string;
}

/** A Gantt chart takes the width that it is given, and in less than this its labels collide. */
const MIN_CHART_WIDTH = 640;
/** The block's border and the drawing's padding, on both sides. */
const INSETS = 34;

let drawings = 0;
let latest: Promise<unknown> = Promise.resolve();

async function drawNow(code: string, colours: BlockColors, room: number): Promise<Drawing> {
  const { default: mermaid } = await importMermaid();
  const { background, ...theme } = themeFor(colours);
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    // Otherwise mermaid leaves a picture of the error at the end of the page.
    suppressErrorRendering: true,
    gantt: {
      useWidth: Math.max(room - INSETS, MIN_CHART_WIDTH),
      fontSize: 13,
      sectionFontSize: 13,
    },
    ...theme,
  });

  // Labels must be measured under the rules that they will be shown under. The block itself will
  // not do, as it may be in a tab that is hidden by now.
  const stage = document.body.appendChild(document.createElement('div'));
  stage.className = 'gatsby-code-stage';
  const { svg } = await mermaid
    .render(`gatsby-code-diagram-${++drawings}`, code, stage)
    .finally(() => stage.remove());
  return { svg, background, width: Number(/viewBox="\S+ \S+ ([\d.]+)/.exec(svg)?.[1] ?? 0) };
}

/** One at a time, because mermaid's settings are global. `room` is the block's width in pixels. */
export function draw(code: string, colours: BlockColors, room: number): Promise<Drawing> {
  const drawing = latest.then(() => drawNow(code, colours, room));
  latest = drawing.catch(() => {});
  return drawing;
}
