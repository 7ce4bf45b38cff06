/*
 * `light-dark()` for every browser and any property. Of two custom properties, the one for the mode
 * in force is unset, so that its fallback counts, and the other is a space, which adds nothing.
 */

export const LIGHT_MODE = '--_light:initial;--_dark: ';
export const DARK_MODE = '--_light: ;--_dark:initial';

/** A CSS value that follows the mode. In a mode that has none, the property is unset. */
export function byMode(light: string | undefined, dark: string | undefined): string {
  if (light === dark) return light ?? '';
  return (light ? `var(--_light,${light})` : '') + (dark ? `var(--_dark,${dark})` : '');
}

/** A group's tabs are drawn in a block's header, but are outside the block. */
const FRAMES = '.gatsby-code-block,:where(.gatsby-code-tabs)>[role=tablist]';

/** The elements that take a theme's colours, as a list of selectors. */
export const ROOTS = `${FRAMES},.gatsby-code-inline`;

/** On `html`, from `followPageColours`: `light` or `dark`, after `chosen-` where the site has a switch. */
export const PAGE_ATTRIBUTE = 'data-fence-page';

/** How the usual switches mark an ancestor. */
const switchedTo = (mode: string): string =>
  `:where(.${mode},.${mode}-mode,.${mode}-theme,.theme-${mode},.theme-ui-${mode},` +
  `[data-theme*=${mode}],[data-bs-theme=${mode}],[data-mode=${mode}],[data-color-mode=${mode}],` +
  `[style*="color-scheme: ${mode};"],[${PAGE_ATTRIBUTE}=chosen-${mode}])`;

/** The rules that choose the dark theme. Paper is white, so they are for screens alone. */
export function darkModeRules(darkSelector: string | undefined): string {
  if (darkSelector) return `@media screen{:is(${darkSelector}) :is(${ROOTS}){${DARK_MODE}}}`;
  // Inline code stands on the page's own background, and often has the site's colours too.
  const bySystem = `:is(${FRAMES},[${PAGE_ATTRIBUTE}=dark] .gatsby-code-inline)`;
  return (
    `@media screen{${switchedTo('dark')} :is(${ROOTS}){${DARK_MODE}}` +
    `@media(prefers-color-scheme:dark){${bySystem}:not(${switchedTo('light')} *){${DARK_MODE}}}}`
  );
}
