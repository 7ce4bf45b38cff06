import type { Feature } from '../block/types.js';
import css from './diff.css.js';

export const diff: Feature = { css };
