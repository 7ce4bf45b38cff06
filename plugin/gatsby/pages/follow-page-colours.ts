/**
 * Notes on `html` what a selector cannot tell: whether the page is light or dark, and whether the
 * site chose that. Its source goes into each page, so it may use nothing from outside itself.
 */
export function followPageColours(hasSwitch: boolean): void {
  const { documentElement: root, head, body } = document;
  const update = (): void => {
    const { color, colorScheme } = getComputedStyle(body);
    // A dark page has light text: much green in `rgb()`, or much lightness in `oklch()`.
    const isDark = colorScheme === 'dark' || /, (1[6-9]|2\d)\d,|\(0\.[7-9]/.test(color);
    const isChosen = hasSwitch || /^(light|dark)( only)?$/.test(colorScheme);
    const page = (isChosen ? 'chosen-' : '') + (isDark ? 'dark' : 'light');
    if (root.dataset.fencePage !== page) root.dataset.fencePage = page;
  };
  // A switch changes an attribute, or as in Theme UI, a stylesheet.
  for (const node of [root, head, body]) {
    new MutationObserver(update).observe(node, { attributes: true, childList: true });
  }
  body.addEventListener('transitionend', update);
  matchMedia('(prefers-color-scheme:dark)').onchange = update;
  update();
}
