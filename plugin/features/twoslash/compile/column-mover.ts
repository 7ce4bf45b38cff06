const BLOCK_COMMENT = /\/\*.*?\*\//y;

/**
 * Leads from a character of a line to its column after the line's directives have been taken out.
 * One that is gone leads to the next that stays.
 */
export function columnMover(before: string, after: string): (column: number) => number {
  const columns: number[] = [];
  let kept = 0;
  while (columns.length < before.length) {
    BLOCK_COMMENT.lastIndex = columns.length;
    const comment = BLOCK_COMMENT.exec(before)?.[0];
    // Passed over whole, or its letters would be taken for those of the code after it.
    if (comment && !after.startsWith(comment.slice(0, 4), kept)) {
      columns.push(...Array<number>(comment.length).fill(kept));
    } else {
      columns.push(before[columns.length] === after[kept] ? kept++ : kept);
    }
  }
  return (column) => columns[column] ?? after.length;
}
