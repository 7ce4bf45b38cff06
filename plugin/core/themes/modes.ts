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
