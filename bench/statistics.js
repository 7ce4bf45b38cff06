/** The order of a turn. A different one leads each, so that neither a slow spell nor a place favours any. */
export const inTurn = (list, turn) => list.map((_, index) => list[(index + turn) % list.length]);

export const percentile = (numbers, share) =>
  numbers.toSorted((a, b) => a - b)[Math.ceil(numbers.length * share) - 1];

/** Of an even count, the lower of the middle two. */
export const median = (rows, field) =>
  percentile(
    rows.map((row) => row[field]),
    0.5,
  );

/**
 * Compares each of `rows` with the one of `others` that was measured beside it, which takes out a slow
 * spell that fell on both. Gives the median of the comparisons, and its 95% confidence interval.
 */
const paired = (compare) => (rows, others, field) => {
  const sorted = rows
    .map((row, index) => compare(row[field], others[index][field]))
    .sort((a, b) => a - b);
  // How many lie below the true median is binomial, whatever their own distribution.
  const outside = Math.floor(sorted.length / 2 - 0.98 * Math.sqrt(sorted.length) - 0.5);
  return {
    middle: percentile(sorted, 0.5),
    low: sorted[outside] ?? -Infinity,
    high: sorted[sorted.length - 1 - outside] ?? Infinity,
  };
};

export const pairedDifference = paired((a, b) => a - b);
export const pairedRatio = paired((a, b) => a / b);
