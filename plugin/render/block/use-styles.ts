import { useContext, useInsertionEffect } from 'react';
import { addStyles } from '../dom/add-styles.js';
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
  useInsertionEffect(() => addStyles(sheets));
}
