import { byMode, LIGHT_MODE } from '../../core/themes/modes.js';
import type { Feature } from '../../render/block/types.js';
import { tokenize } from './tokenize.js';

/** Black, red, green, yellow, blue, magenta, cyan and white, in tones that are legible on each background. */
const ON_LIGHT = '24292f b3202c 116329 7a5200 0552b5 7239c2 136970 57606a'.split(' ');
const ON_DARK = '9aa4b1 ff8f87 56d364 e3b341 79b8ff d2a8ff 56d4dd d5dde6'.split(' ');
const BRIGHT_ON_DARK = 'b1bac4 ffaba3 7ee787 f2cc60 a5d6ff e2c5ff b3f0ff ffffff'.split(' ');

const STYLES: Record<string, string> = {
  bold: 'font-weight:700',
  dim: 'opacity:.75',
  italic: 'font-style:italic',
  underline: 'text-decoration:underline',
  strike: 'text-decoration:line-through',
};

/** Browsers without `light-dark()` go by the theme's mode, which is light where there is no theme. */
const byScheme = (property: string, light: string, dark: string): string =>
  `${property}:${byMode(light, dark)};${property}:light-dark(${light},${dark})`;
const DEFAULT_MODE = `:where(.gatsby-code-block){${LIGHT_MODE}}`;

/** Heavier than the theme's reset of every token, even with `takeOver`. */
const TOKEN = '.gatsby-code-block>pre:not(#_#_) .token';

function declarationsOf(name: string): string {
  const [, layer, colour = ''] = /^(fg|bg)-(\w+)$/.exec(name) ?? [];
  if (!layer) return STYLES[name] ?? '';
  const index = colour.length === 6 ? undefined : Number(colour);
  const onDark = index === undefined ? colour : [...ON_DARK, ...BRIGHT_ON_DARK][index]!;
  if (layer === 'fg') {
    return index === undefined
      ? `color:#${colour}`
      : byScheme('color', `#${ON_LIGHT[index % 8]}`, `#${onDark}`);
  }
  return index === undefined
    ? `background:#${colour}`
    : byScheme('background', `#${onDark}80`, `#${ON_LIGHT[index % 8]}`);
}

export const ansi: Feature = {
  isNeededBy: ({ lines }) =>
    lines.some(({ runs }) => runs.some(({ path }) => path.at(-1)?.startsWith('ansi-'))),
  language: { name: 'ansi', tokenize, frame: 'terminal' },
  // Any of 16 million colours may appear, so the rules are made for those that do.
  css: (paths) =>
    DEFAULT_MODE +
    Array.from(new Set(paths.join(' ').match(/\bansi-[\w-]+/g)))
      .map((name) => `${TOKEN}.${name}{${declarationsOf(name.slice(5))}}`)
      .join(''),
};
