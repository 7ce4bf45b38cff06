import { DARK_MODE } from './modes.js';

const ROOTS = ':is(.gatsby-code-block,.gatsby-code-inline)';

/** On `html`, from `followPageColours`: `light` or `dark`, after `chosen-` where the site has a switch. */
export const PAGE_ATTRIBUTE = 'data-fence-page';

/** How the usual switches mark an ancestor. */
const switchedTo = (mode: string): string =>
  `:where(.${mode},.${mode}-mode,.${mode}-theme,.theme-${mode},.theme-ui-${mode},` +
  `[data-theme*=${mode}],[data-bs-theme=${mode}],[data-mode=${mode}],[data-color-mode=${mode}],` +
  `[style*="color-scheme: ${mode};"],[${PAGE_ATTRIBUTE}=chosen-${mode}])`;

/** The rules that choose the dark theme. Paper is white, so they are for screens alone. */
export function darkModeRules(darkSelector: string | undefined): string {
  if (darkSelector) return `@media screen{:is(${darkSelector}) ${ROOTS}{${DARK_MODE}}}`;
  // Inline code stands on the page's own background, and often has the site's colours too.
  const bySystem = `:is(.gatsby-code-block,[${PAGE_ATTRIBUTE}=dark] .gatsby-code-inline)`;
  return (
    `@media screen{${switchedTo('dark')} ${ROOTS}{${DARK_MODE}}` +
    `@media(prefers-color-scheme:dark){${bySystem}:not(${switchedTo('light')} *){${DARK_MODE}}}}`
  );
}
