import { useContext } from 'react';
import { translate, type LabelTable } from '../../core/labels/labels.js';
import { BlockContext } from './context.js';

/** A table of English text, with the site's translations in place. */
export function useLabels<Table extends LabelTable>(english: Table): Table {
  return translate(english, useContext(BlockContext).labels);
}
