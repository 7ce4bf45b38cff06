import type { Feature } from '../block/types.js';
import css from './caption.css.js';

export const caption: Feature = { css };
