/** Lines of the block with an id, by the numbers that they show. */
export interface LineRange {
  id: string;
  first: number;
  last: number;
}

export const lineId = (id: string, number: number): string => `${id}-L${number}`;

/** The hash that leads to one line, or to the lines between two, in either order. */
export function fragmentOf(id: string, from: number, to = from): string {
  const end = from === to ? '' : `-L${Math.max(from, to)}`;
  return `#${encodeURIComponent(lineId(id, Math.min(from, to)))}${end}`;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A percent sign that someone typed as it is.
    return text;
  }
}

/** What a hash may mean. `#a-L1-L2` is a line of the block `a-L1`, or two of the block `a`. */
export function rangesIn(hash: string): LineRange[] {
  const name = decode(hash.slice(1));
  return [/^(.+)-L(\d+)$/s, /^(.+)-L(\d+)-L?(\d+)$/s].flatMap((pattern) => {
    const [, id, from, to = from] = pattern.exec(name) ?? [];
    const ends = [Number(from), Number(to)];
    return id ? { id, first: Math.min(...ends), last: Math.max(...ends) } : [];
  });
}
