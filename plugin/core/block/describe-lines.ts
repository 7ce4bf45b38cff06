import type { LineState } from '../info/fence-info.js';
import { textOfRuns, type Line } from '../lines/line.js';
import type { BlockView } from '../view/types.js';

const CLASS_OF_STATE: Partial<Record<LineState, string>> = {
  highlight: 'highlight-line',
  add: 'diff-line-add',
  remove: 'diff-line-sub',
  focus: 'focus-line',
  error: 'error-line',
  warning: 'warning-line',
  output: 'output-line',
};

const NOT_COPIED: LineState[] = ['remove', 'output', 'header'];

type LineFields = Pick<
  BlockView,
  'lineClasses' | 'rangeLabels' | 'prompts' | 'callouts' | 'collapsed'
>;

/** The view's fields for single lines, and the text for Copy. */
export function describeLines(
  lines: readonly Line[],
  isPatch: boolean,
): { view: LineFields; copy: string } {
  const view: LineFields = {};
  lines.forEach(({ states, label, prompt, callouts, classes: own = [] }, index) => {
    const classes = Array.from(states).flatMap((state) => CLASS_OF_STATE[state] ?? []);
    classes.push(...own);
    if (classes.length) (view.lineClasses ??= {})[index] = Array.from(new Set(classes)).join(' ');
    if (callouts) (view.callouts ??= {})[index] = callouts;
    if (label) (view.rangeLabels ??= {})[index] = label;
    if (prompt) (view.prompts ??= {})[index] = prompt;
    if (states.has('collapse')) {
      const last = (view.collapsed ??= []).at(-1);
      if (last?.[1] === index - 1) last[1] = index;
      else view.collapsed.push([index, index]);
    }
  });

  const copied = lines.filter(({ states }) => !NOT_COPIED.some((state) => states.has(state)));
  const copy = (isPatch ? lines : copied).map((line) => textOfRuns(line.runs)).join('\n');
  return { view, copy };
}
