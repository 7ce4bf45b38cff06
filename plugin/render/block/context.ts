import { createContext, useContext, useInsertionEffect } from 'react';
import { translate, type LabelTable } from '../../core/labels.js';
import { addStyles } from '../dom/add-styles.js';
import { labels } from '../site/labels.js';
import type { BlockProps, BlockSettings } from './types.js';

export const BlockContext = createContext<BlockSettings>({ labels });

/** A table of English text, with the site's translations in place. */
export function useLabels<Table extends LabelTable>(english: Table): Table {
  return translate(english, useContext(BlockContext).labels);
}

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
