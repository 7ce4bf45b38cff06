/** Adds the sheets that the page lacks, in the browser. */
export function addStyles(sheets: readonly string[]): void {
  for (const css of sheets) {
    const present = [...document.querySelectorAll('style[data-code-fences]')];
    // Next to the base styles, so that the site's own still come later and win.
    const last = present.at(-1);
    if (last && !present.some((style) => style.textContent === css)) {
      const style = last.cloneNode();
      style.textContent = css;
      last.after(style);
    }
  }
}
