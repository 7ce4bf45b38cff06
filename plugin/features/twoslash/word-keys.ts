export const WORD = '.gatsby-code-block .gatsby-code-hover';

const wordsBeside = (word: Element): HTMLElement[] =>
  Array.from(word.closest('pre')!.querySelectorAll<HTMLElement>(WORD));

/** A block's words share one tab stop, which follows the focus. */
export function moveTabStop(word: HTMLElement): void {
  for (const each of wordsBeside(word)) each.tabIndex = each === word ? 0 : -1;
}

/** The word that a key leads to from another; `undefined` for a key that means nothing here. */
export function wordAfterKey(word: HTMLElement, key: string): HTMLElement | undefined {
  const words = wordsBeside(word).filter(
    (each) => each.offsetParent && !each.closest('pre details:not([open]), pre [hidden]'),
  );
  const lineOf = (each: Element | undefined): unknown => each?.closest('.token-line');
  const index = words.indexOf(word);
  const firstInLine = (of: Element | undefined): number =>
    words.findIndex((each) => lineOf(each) === lineOf(of));

  const targets: Record<string, () => HTMLElement | undefined> = {
    ArrowLeft: () => words[index - 1],
    ArrowRight: () => words[index + 1],
    ArrowUp: () => words[firstInLine(words[firstInLine(word) - 1])],
    ArrowDown: () => words.slice(index).find((each) => lineOf(each) !== lineOf(word)),
    Home: () => words[0],
    End: () => words.at(-1),
  };
  return targets[key]?.();
}
