import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import temml from 'temml';
import type { FenceLoad } from '../../index.js';
import type { Typeset } from './types.js';

/** Commands that would add a link, an image, a class or a style are refused. */
function toMathml(code: string): string {
  try {
    return temml.renderToString(code, {
      displayMode: true,
      // Keeps the source in the page, for assistive technology and for copying.
      annotate: true,
      throwOnError: true,
      trust: false,
    });
  } catch (error) {
    const fault = (error as Error).message
      .replace(/\u0332/g, '')
      .replace(/\s+/g, ' ')
      .trim();
    throw new SyntaxError(
      `${fault}. Correct the TeX; https://temml.org/docs/en/supported lists its commands.`,
    );
  }
}

const load: FenceLoad<Typeset | null> = ({ code }) => {
  if (!code.trim()) return null;
  const mathml = toMathml(code);
  return { mathml, css: stylesFor(mathml) };
};

export default load;

const SCOPE = '.gatsby-code-formula';
const RULE = /([^{}]+)\{([^{}]*)\}/g;
const EMPTY_AT_RULE = /@[^{}]+\{\s*\}/g;

const sheet = readFileSync(
  createRequire(import.meta.url).resolve('temml/dist/Temml-Local.css'),
  'utf8',
)
  .replace(/\/\*[^]*?\*\/|@font-face\s*\{[^}]*\}/g, '')
  .replace(/\s+/g, ' ');

/**
 * Browsers draw `\overline`, `\cancel`, alignment and more only with Temml's stylesheet. This gives
 * the rules of it that one formula can match, kept from any other math on the page.
 */
function stylesFor(mathml: string): string {
  const tags = Array.from(mathml.matchAll(/<(\w+)/g), ([, tag]) => tag);
  const classes = Array.from(mathml.matchAll(/ class="([^"]*)"/g), ([, names]) =>
    names!.split(' '),
  );
  const present = new Set([...tags, ...classes.flat().map((name) => `.${name}`)]);
  const canMatch = (selector: string): boolean =>
    (selector.replace(/:+[\w()-]+/g, '').match(/\.?[\w-]+/g) ?? []).every((name) =>
      present.has(name),
    );

  return sheet
    .replace(RULE, (_rule, selectors: string, declarations: string) => {
      const kept = selectors.split(',').filter(canMatch);
      const scoped = kept.map((selector) => `${SCOPE} ${selector.trim()}`);
      return kept.length ? `${scoped.join()}{${declarations.trim()}}` : '';
    })
    .replace(EMPTY_AT_RULE, '');
}
