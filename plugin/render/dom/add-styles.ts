const ours = (): Element[] => [...document.querySelectorAll('style[data-code-fences]')];

/**
 * Adds the sheets that the page lacks, in the browser. In `gatsby develop` it gives a function that
 * releases them: a sheet that has been edited must go, or its old rules would stay.
 */
export function addStyles(sheets: readonly string[]): (() => void) | undefined {
  for (const css of sheets) {
    const present = ours();
    // Next to the base styles, so that the site's own still come later and win.
    const last = present.at(-1);
    if (last && !present.some((style) => style.textContent === css)) {
      const style = last.cloneNode();
      style.textContent = css;
      last.after(style);
    }
  }
  return process.env.NODE_ENV === 'development' ? hold(sheets) : undefined;
}

/** How many callers need each sheet. */
const holders = new Map<string, number>();

function hold(sheets: readonly string[]): () => void {
  for (const css of sheets) holders.set(css, (holders.get(css) ?? 0) + 1);
  return () => {
    for (const css of sheets) holders.set(css, holders.get(css)! - 1);
    // Later, as a component that renders again releases its sheets and takes them at once.
    queueMicrotask(() => {
      for (const style of ours()) if (holders.get(style.textContent ?? '') === 0) style.remove();
    });
  };
}
