import type { Feature } from '../types.js';
import css from './caption.css.js';

export const caption: Feature = { css };
