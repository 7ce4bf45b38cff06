import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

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
export function stylesFor(mathml: string): string {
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
