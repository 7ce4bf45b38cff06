/**
 * Calls back now, and whenever an element's colours may have changed. `brightness` is that of its
 * text, from 0 to 255, so high in dark mode. Gives the function that stops watching.
 * Its source is also inlined in pages, so it may use nothing from outside itself.
 */
export function watchColours(
  findElement: () => Element,
  onChange: (brightness: number, style: CSSStyleDeclaration) => void,
): () => void {
  const update = (): void => {
    const style = getComputedStyle(findElement());
    let channels: Iterable<number> = style.color.match(/[\d.]+/g)?.map(Number) ?? [];
    // A canvas converts the other notations, such as `oklch()`.
    const canvas =
      !style.color.startsWith('rgb') && document.createElement('canvas').getContext('2d');
    if (canvas) {
      canvas.fillStyle = style.color;
      canvas.fillRect(0, 0, 1, 1);
      channels = canvas.getImageData(0, 0, 1, 1).data;
    }
    const [red = 0, green = 0, blue = 0] = channels;
    onChange(0.2 * red + 0.7 * green + 0.1 * blue, style);
  };

  // A site's switch changes an attribute of an ancestor or, as Theme UI's does, a stylesheet.
  const changes = new MutationObserver(update);
  changes.observe(document.head, { childList: true });
  for (let node: Element | null = findElement(); node; node = node.parentElement) {
    changes.observe(node, { attributes: true, childList: true });
  }
  const system = matchMedia('(prefers-color-scheme:dark)');
  system.addEventListener('change', update);
  // Colours that fade have their new values only at the end.
  document.addEventListener('transitionend', update);
  update();
  return () => {
    changes.disconnect();
    system.removeEventListener('change', update);
    document.removeEventListener('transitionend', update);
  };
}
