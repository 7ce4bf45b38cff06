import type { LazyModules } from '../markdown/types.js';

/** Only those that the site's Markdown uses, so that webpack builds no others. */
export const lazyModules: LazyModules = { features: {}, live: {}, fences: {} };
