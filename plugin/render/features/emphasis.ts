import type { Feature } from '../block/types.js';
import css from './emphasis.css.js';

export const emphasis: Feature = { css };
