import { element } from '../../core/view/tree.js';
import type { Feature } from '../../render/block/types.js';
import css from './prompts.css.js';

export const prompts: Feature = {
  isNeededBy: ({ lines }) => lines.some(({ prompt, states }) => prompt || states.has('output')),
  css,
  decorate(rows, view) {
    rows.forEach(({ line }, index) => {
      const prompt = view.prompts?.[index];
      if (prompt) line.children.unshift(element('span', { 'data-prompt': prompt }));
    });
  },
};
