import { useLayoutEffect } from 'react';
import type { BlockProps } from '../../render/block/types.js';
import type { TextEditor } from '../editor/adapter/text-editor.js';
import { keepNotes } from './keep-notes.js';
import { notesOf } from './line-notes.js';

/** Carries a static block's word marks and range labels into its editor. */
export function CarriedNotes({ editor, block }: { editor: TextEditor; block: BlockProps }): null {
  const { text = block.code, runs, paths, rangeLabels, lineClasses } = block;
  useLayoutEffect(() => {
    const notes = notesOf(text, { runs, paths, rangeLabels, lineClasses });
    return Object.keys(notes).length ? keepNotes(editor, text, notes) : undefined;
  }, [editor, text, runs, paths, rangeLabels, lineClasses]);
  return null;
}
