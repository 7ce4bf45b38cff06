import type { Translations } from '../../core/labels/labels.js';

export const labels: Translations = {};
