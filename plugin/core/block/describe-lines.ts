import type { BlockView, FeatureName } from '../view/types.js';
import type { LineState } from '../info/fence-info.js';
import { textOfRuns, type Line } from '../lines/line.js';

const STATES: Record<LineState, { className?: string; feature?: FeatureName }> = {
  highlight: { className: 'highlight-line' },
  add: { className: 'diff-line-add', feature: 'diff' },
  remove: { className: 'diff-line-sub', feature: 'diff' },
  focus: { className: 'focus-line', feature: 'emphasis' },
  error: { className: 'error-line', feature: 'emphasis' },
  warning: { className: 'warning-line', feature: 'emphasis' },
  output: { className: 'output-line', feature: 'prompts' },
  collapse: { feature: 'collapse' },
};

type LineFields = Pick<BlockView, 'lineClasses' | 'rangeLabels' | 'prompts' | 'collapsed'>;

/** The view's fields for single lines, the features that they need, and the text for Copy. */
export function describeLines(
  lines: readonly Line[],
  isPatch: boolean,
): { view: LineFields; features: FeatureName[]; copy: string } {
  const view: LineFields = {};
  const features = new Set<FeatureName>();

  lines.forEach(({ states, label, prompt }, index) => {
    const classes: string[] = [];
    for (const state of states) {
      const { className, feature } = STATES[state];
      if (className) classes.push(className);
      if (feature) features.add(feature);
    }
    if (classes.length) (view.lineClasses ??= {})[index] = classes.join(' ');
    if (label) {
      (view.rangeLabels ??= {})[index] = label;
      features.add('labels');
    }
    if (prompt) {
      (view.prompts ??= {})[index] = prompt;
      features.add('prompts');
    }
    if (states.has('collapse')) {
      const last = (view.collapsed ??= []).at(-1);
      if (last?.[1] === index - 1) last[1] = index;
      else view.collapsed.push([index, index]);
    }
  });

  // Collapsing regroups whole rows, so it comes after everything that works on one.
  if (features.delete('collapse')) features.add('collapse');

  const copied = lines.filter(({ states }) => !states.has('remove') && !states.has('output'));
  const copy = (isPatch ? lines : copied).map((line) => textOfRuns(line.runs)).join('\n');
  return { view, features: Array.from(features), copy };
}
