import { createRequire } from 'node:module';
import type * as CoreUtils from 'gatsby-core-utils';
import type * as Mutex from 'gatsby-core-utils/mutex';

// Node cannot load this package's ES modules, whose imports lack their extensions.
const require = createRequire(import.meta.url);

export const generateHtmlPath: typeof CoreUtils.generateHtmlPath = (...parameters) =>
  (require('gatsby-core-utils') as typeof CoreUtils).generateHtmlPath(...parameters);

export const createMutex: typeof Mutex.createMutex = (...parameters) =>
  (require('gatsby-core-utils/mutex') as typeof Mutex).createMutex(...parameters);
