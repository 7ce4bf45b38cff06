import { Draft } from '../../plugin/live/editor/draft.js';

/** `¦` is the caret, and `«»` surround a selection. */
export function draftOf(notation, indentUnit?) {
  const start = notation.search(/[«¦]/);
  const end = notation.includes('»') ? notation.indexOf('»') - 1 : start;
  return new Draft(notation.replace(/[«»¦]/g, ''), start, end, indentUnit);
}

export function notationOf(draft) {
  if (!draft) return undefined;
  const { text, start, end, selected } = draft;
  return text.slice(0, start) + (selected ? `«${selected}»` : '¦') + text.slice(end);
}
