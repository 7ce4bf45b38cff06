const STORAGE_KEY = 'gatsby-plugin-code-fences:wrap';
const VERSION = 1;

let chosen: boolean | undefined;

function readStored(): boolean | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '') as Record<string, unknown>;
    const { version, isWrapped } = stored;
    return version === VERSION && typeof isWrapped === 'boolean' ? isWrapped : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the reader wants lines wrapped; `undefined` until they have said. */
export const chosenWrap = (): boolean | undefined => (chosen ??= readStored());

export function chooseWrap(isWrapped: boolean): void {
  chosen = isWrapped;
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, isWrapped }));
  } catch {
    // Without storage, the choice lasts for this visit.
  }
}
