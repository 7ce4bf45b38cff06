/** A number, with its CSS unit if it has one, that is no part of a name or a colour. */
export const NUMBER = String.raw`(?<![\w#.$]|[\w)\]]-)-?(?:\d+\.\d+|\.?\d+)(?:px|r?em|ch|lh|[sdl]?v[wh]|vmin|vmax|pt|fr|deg|turn|m?s|%)?(?![\w%]|\.\d)`;

/** Moves a number by steps of its last digit, and keeps its precision and unit. */
export function stepNumber(text: string, steps: number): string {
  const [, number = '0', decimals = '', unit = ''] = /^(-?\d*(?:\.(\d+))?)(.*)$/.exec(text) ?? [];
  const digits = Math.min(decimals.length, 15);
  const scale = 10 ** digits;
  return `${((Math.round(Number(number) * scale) + steps) / scale).toFixed(digits)}${unit}`;
}
