const STORAGE_KEY = 'gatsby-plugin-code-fences:tabs';
const VERSION = 1;
const MOST_LABELS = 20;

let chosen: readonly string[] | undefined;

function readStored(): readonly string[] {
  try {
    const { version, labels } = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '') as Record<
      string,
      unknown
    >;
    return version === VERSION && Array.isArray(labels) ? labels.map(String) : [];
  } catch {
    return [];
  }
}

/** The labels that the reader has chosen, the latest first. */
export const chosenLabels = (): readonly string[] => (chosen ??= readStored());

export function chooseLabel(label: string): void {
  chosen = [label, ...chosenLabels().filter((other) => other !== label)].slice(0, MOST_LABELS);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, labels: chosen }));
  } catch {
    // Without storage, the choice lasts for this visit.
  }
}
