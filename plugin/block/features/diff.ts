import type { Feature } from '../types.js';
import css from './diff.css.js';

export const diff: Feature = { css };
