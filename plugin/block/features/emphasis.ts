import type { Feature } from '../types.js';
import css from './emphasis.css.js';

export const emphasis: Feature = { css };
