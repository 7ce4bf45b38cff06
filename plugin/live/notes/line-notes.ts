import { isMarked, MARK } from '../../core/view/marks.js';
import { decodeRuns } from '../../core/view/runs.js';
import type { BlockProps } from '../../render/block/types.js';
import { labelAttributes } from '../../features/range-labels/index.js';
import type { ByLine } from '../editor/line-classes.js';

interface WordMark {
  start: number;
  end: number;
  role: string;
}

/** An author's word marks and range label on one line. They hold only while it reads `text`. */
export interface LineNotes {
  text: string;
  marks: WordMark[];
  /** The attributes of its element. */
  label?: Record<string, string>;
}

export type NotedBlock = Pick<BlockProps, 'runs' | 'paths' | 'rangeLabels' | 'lineClasses'>;

export function notesOf(text: string, block: NotedBlock): ByLine<LineNotes> {
  const lines = text.split('\n');
  const notes: Record<number, LineNotes> = {};
  const notesAt = (line: number): LineNotes => (notes[line] ??= { text: lines[line]!, marks: [] });

  let [line, column] = [0, 0];
  for (const run of decodeRuns(text, block.runs ?? '', block.paths)) {
    run.text.split('\n').forEach((piece, index) => {
      if (index) [line, column] = [line + 1, 0];
      const start = column;
      column += piece.length;
      if (!piece || !isMarked(run)) return;
      const role = run.path[0]!.slice(MARK.length);
      const { marks } = notesAt(line);
      const last = marks.at(-1);
      if (last?.end === start && last.role === role) last.end = column;
      else marks.push({ start, end: column, role });
    });
  }

  for (const [key, label] of Object.entries(block.rangeLabels ?? {})) {
    // Not as text, which the editor would count as code.
    notesAt(Number(key)).label = {
      ...labelAttributes(block.lineClasses?.[Number(key)]),
      'data-label': label,
    };
  }
  return notes;
}
