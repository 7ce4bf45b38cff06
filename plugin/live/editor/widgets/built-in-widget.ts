import type { Widget } from '../types.js';

/**
 * The pattern is compiled when it is used. Safari before 16.4 rejects a lookbehind, and as a literal
 * that would fail the script of every page that imports the widget.
 */
export const builtInWidget = (source: string, component: Widget['component']): Widget => ({
  get pattern() {
    return new RegExp(source);
  },
  component,
});
