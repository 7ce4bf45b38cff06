import { decodeRuns, sharedDepth } from './runs.js';
import type { BlockView, Run, ViewElement, ViewNode } from './types.js';

export function element(
  tag: string,
  attributes: Record<string, string>,
  children: ViewNode[] = [],
): ViewElement {
  return { tag, attributes, children };
}

/** The nested elements of each line of the runs. */
export function nestRuns(runs: readonly Run[]): ViewNode[][] {
  let open: ViewNode[][] = [[]];
  let openPath: readonly string[] = [];
  const lines = [open[0]!];
  for (const { text, path } of runs) {
    text.split('\n').forEach((piece, index) => {
      if (index) {
        open = [[]];
        openPath = [];
        lines.push(open[0]!);
      }
      if (!piece) return;
      for (let depth = sharedDepth(openPath, path); depth < path.length; depth++) {
        const child = element('span', { class: 'token ' + path[depth]! });
        open[depth]!.push(child);
        open[depth + 1] = child.children;
      }
      open[path.length]!.push(piece);
      openPath = path;
    });
  }
  return lines;
}

/** One `.token-line` for each line; a block past the size limits is a single one. */
export function lineElements(
  text: string,
  { runs, lineClasses }: BlockView,
  paths: readonly string[],
): ViewElement[] {
  const lines = runs === undefined ? [[text]] : nestRuns(decodeRuns(text, runs, paths));
  return lines.map((children, index) => {
    const states = lineClasses?.[index];
    return element('span', { class: 'token-line' + (states ? ' ' + states : '') }, children);
  });
}
