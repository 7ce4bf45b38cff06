/** Acts once, when the element nears the viewport. Gives the function that stops waiting. */
export function whenNear(element: Element, act: () => void): (() => void) | void {
  if (typeof IntersectionObserver !== 'function') return act();
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      act();
    },
    { rootMargin: '600px' },
  );
  observer.observe(element);
  return () => observer.disconnect();
}
