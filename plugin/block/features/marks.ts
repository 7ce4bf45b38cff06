import type { Feature } from '../types.js';
import css from './marks.css.js';

export const marks: Feature = { css };
