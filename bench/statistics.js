export const percentile = (numbers, share) =>
  numbers.toSorted((a, b) => a - b)[Math.ceil(numbers.length * share) - 1];

/** Of an even count, the lower of the middle two. */
export const median = (rows, field) =>
  percentile(
    rows.map((row) => row[field]),
    0.5,
  );
