import type { watchColours } from '../../render/dom/watch-colours.js';

/**
 * Notes on `html` what a selector cannot tell: whether the page is light or dark, and whether the
 * site chose that. Its source goes into each page, so it may use nothing from outside itself.
 */
export function followPageColours(watch: typeof watchColours, hasSwitch: boolean): void {
  const { dataset } = document.documentElement;
  watch(
    () => document.body,
    (brightness, { colorScheme }) => {
      // Well above the middle, as many a light page has grey text.
      const isDark = colorScheme === 'dark' || brightness >= 160;
      const isChosen = hasSwitch || /^(light|dark)( only)?$/.test(colorScheme);
      const page = (isChosen ? 'chosen-' : '') + (isDark ? 'dark' : 'light');
      if (dataset.fencePage !== page) dataset.fencePage = page;
    },
  );
}
