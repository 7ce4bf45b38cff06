import { useContext, useInsertionEffect } from 'react';
import { BlockContext } from './context.js';
import type { BlockProps } from './types.js';

export function featureStyles({ features = [], paths }: BlockProps): string[] {
  return features.map(({ css }) => (typeof css === 'string' ? css : css(paths)));
}

/**
 * Adds CSS to the pages that render the caller. Gatsby would put an imported stylesheet
 * into every page of the site.
 */
export function useStyles(...sheets: string[]): void {
  const { server } = useContext(BlockContext);
  for (const css of sheets) server?.styles.add(css);
  useInsertionEffect(() => {
    for (const css of sheets) {
      const present = [...document.querySelectorAll('style[data-code-fences]')];
      // Next to the base styles, so that the site's own still come later and win.
      const last = present.at(-1);
      if (last && !present.some((style) => style.textContent === css)) {
        const style = last.cloneNode();
        style.textContent = css;
        last.after(style);
      }
    }
  });
}
