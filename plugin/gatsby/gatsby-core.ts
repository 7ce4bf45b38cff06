/* Node cannot import this package's ES modules, whose own imports lack their extensions. */
import type * as CoreUtils from 'gatsby-core-utils';
import type * as Mutex from 'gatsby-core-utils/mutex';
import { requireLate } from '../compiler/require-late.js';

export const generateHtmlPath: typeof CoreUtils.generateHtmlPath = (...parameters) =>
  (requireLate('gatsby-core-utils') as typeof CoreUtils).generateHtmlPath(...parameters);

export const createMutex: typeof Mutex.createMutex = (...parameters) =>
  (requireLate('gatsby-core-utils/mutex') as typeof Mutex).createMutex(...parameters);
