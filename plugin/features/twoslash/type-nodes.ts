import { decodeRuns } from '../../core/view/runs.js';
import { element, nestRuns } from '../../core/view/tree.js';
import type { ViewNode } from '../../core/view/types.js';
import type { TypeTable } from './types.js';

/** A type in its colours. */
export function typeNodes({ types, paths }: TypeTable, index: number): ViewNode[] {
  const [text, runs] = types[index]!;
  return nestRuns(decodeRuns(text, runs, paths)).flatMap((line, row) =>
    row ? ['\n', ...line] : line,
  );
}

/** The paragraphs of a type's doc comment. */
export function docNodes({ types }: TypeTable, index: number): ViewNode[] {
  const paragraphs = types[index]![2]?.split('\n') ?? [];
  return paragraphs.map((paragraph) =>
    element(
      'div',
      { class: 'gatsby-code-docs', dir: 'auto', translate: 'yes' },
      paragraph
        .split(/`([^`]+)`/)
        .map((piece, place) => (place % 2 ? element('span', { translate: 'no' }, [piece]) : piece)),
    ),
  );
}
