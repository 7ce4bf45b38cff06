const BEYOND_ASCII = /[^\n\t -~]/;
const STYLED = '.token.bold, .token.italic';
const UPRIGHT = 'gatsby-code-upright';
const REGULAR = 'gatsby-code-regular';
const STEADIED = `.${UPRIGHT}, .${REGULAR}`;

/** Gives a word as it is, or in an element that undoes those styles which would change its width. */
type Steady = (word: string) => string | HTMLElement;

function steadyIn(element: Element): Steady {
  const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(element);
  const ruler = (style: string, weight: string): ((word: string) => number) => {
    const context = document.createElement('canvas').getContext('2d');
    if (context) context.font = `${style} ${weight} ${fontSize} ${fontFamily}`;
    return (word) => context?.measureText(word).width ?? 0;
  };
  const [plain, bold, italic, both] = [
    ruler(fontStyle, fontWeight),
    ruler(fontStyle, 'bold'),
    ruler('italic', fontWeight),
    ruler('italic', 'bold'),
  ];
  return (word) => {
    const width = plain(word);
    const keeps = (measure: typeof plain): boolean => Math.abs(measure(word) - width) < 0.01;
    const mayBeBold = keeps(bold);
    const maySlant = keeps(italic) && (!mayBeBold || keeps(both));
    if (mayBeBold && maySlant) return word;

    const span = document.createElement('span');
    span.textContent = word;
    if (span.classList.toggle(REGULAR, !mayBeBold)) span.style.fontWeight = fontWeight;
    if (span.classList.toggle(UPRIGHT, !maySlant)) span.style.fontStyle = fontStyle;
    return span;
  };
}

function steadyWords(text: Text, steady: Steady): void {
  const parts = (text.data.match(/\s+|\S+/g) ?? []).map(steady);
  if (parts.some((part) => typeof part !== 'string')) text.replaceWith(...parts);
}

/**
 * The caret is the textarea's, which has one style throughout. Bold and italic letters have the
 * same width in a monospace font, but seldom in one that stands in for it, as for Hebrew or Arabic.
 * This finds such words in the tokens inside `host`, and keeps them in the textarea's style.
 */
export function keepAdvances(host: HTMLElement): () => void {
  let steady: Steady | undefined;
  let isAsciiSteady: boolean | undefined;
  const steadyNow = (): Steady => (steady ??= steadyIn(host));

  // Measuring fetches a web font's bold and italic files, so plain code is left alone.
  const isSuspect = ({ data, parentElement }: Text): boolean => {
    if (!parentElement?.closest('.token') || parentElement.closest(STEADIED)) return false;
    if (BEYOND_ASCII.test(data)) return true;
    if (!parentElement.closest(STYLED)) return false;
    isAsciiSteady ??= typeof steadyNow()('Will fit, 10 (m)') === 'string';
    return !isAsciiSteady;
  };
  const check = (root: Node): void => {
    if (!(root instanceof Element)) return;
    const isStyled = root.matches(STYLED) || root.querySelector(STYLED);
    if (!isStyled && !BEYOND_ASCII.test(root.textContent)) return;
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const texts: Text[] = [];
    while (walker.nextNode()) texts.push(walker.currentNode as Text);
    for (const text of texts.filter(isSuspect)) steadyWords(text, steadyNow());
  };

  // A `MutationObserver` reports before the next paint, and only the lines that have changed.
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(check);
    observer.takeRecords();
  });
  const checkAll = (): void => {
    steady = isAsciiSteady = undefined;
    for (const word of host.querySelectorAll(STEADIED)) word.replaceWith(...word.childNodes);
    check(host);
    observer.takeRecords();
  };

  checkAll();
  observer.observe(host, { childList: true, subtree: true });
  document.fonts.addEventListener('loadingdone', checkAll);
  return () => {
    observer.disconnect();
    document.fonts.removeEventListener('loadingdone', checkAll);
  };
}
