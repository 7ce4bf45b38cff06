import type { Translations } from '../../core/labels.js';

export const labels: Translations = {};
