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

/** What marks a formula in LaTeX or in Markdown, and often comes along when one is pasted. */
const DELIMITED = /^(?:\$\$(.*)\$\$|\$(.*)\$|\\\[(.*)\\\]|\\\((.*)\\\))$/s;

const load: FenceLoad<Typeset | null> = ({ code }, context) => {
  const tex = code.trim().replace(DELIMITED, '$1$2$3$4').trim();
  if (!tex) return null;
  const mathml = toMathml(tex);
  // Temml leaves these for a script of its own to fill in.
  if (mathml.includes('class="tml-ref')) {
    context.warn(
      '`\\ref` and `\\eqref` show nothing. Give the equation a `\\tag{1}`, and write `(1)` here.',
    );
  }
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
  // The font is formula.css's to choose. Temml's own is a download, which we do not ship.
  .replace(/font-family: *(?:"Cambria Math"|"?Temml)[^;]*;/g, '')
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
      return kept.length && declarations.trim() ? `${scoped.join()}{${declarations.trim()}}` : '';
    })
    .replace(EMPTY_AT_RULE, '');
}
