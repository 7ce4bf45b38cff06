import type { Feature } from '../types.js';
import css from './terminal.css.js';

export const terminal: Feature = { css };
