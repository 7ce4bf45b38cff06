/** Prints a row for each result. `rowOf` also gets the result of that variant's baseline. */
export function printAgainstBaselines(results, rowOf) {
  const baselineOf = ({ variant }) =>
    results.find((each) => each.variant.name === variant.baseline);
  console.table(
    Object.fromEntries(results.map((each) => [each.variant.name, rowOf(each, baselineOf(each))])),
  );
}

export const withRatio = (value, baseline, unit) =>
  `${(value / baseline).toFixed(2)}x, ${value.toFixed(0)} ${unit}`;

/** A paired comparison, with its confidence interval unless there were too few pairs for one. */
export function withInterval({ middle, low, high }, digits, unit = '') {
  const interval = Number.isFinite(low)
    ? ` (${low.toFixed(digits)} to ${high.toFixed(digits)})`
    : '';
  return `${middle.toFixed(digits)}${unit}${interval}`;
}
