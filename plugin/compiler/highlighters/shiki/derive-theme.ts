import type { PrismTheme } from 'prism-react-renderer';
import { PLAIN_STYLE, PROPERTIES, type TextStyle } from './text-style.js';

/** For each of Prism's types, the scopes of a typical token. */
export const TYPICAL_SCOPES: [types: string, scopes: string][] = [
  ['comment prolog doctype cdata', 'source.js comment.line.double-slash.js'],
  ['keyword important', 'source.js keyword.control.flow.js'],
  ['atrule', 'source.css keyword.control.at-rule.media.css'],
  ['operator', 'source.js keyword.operator.assignment.js'],
  ['punctuation', 'source.js meta.brace.round.js'],
  ['string char', 'source.js string.quoted.double.js'],
  ['regex', 'source.js string.regexp.js'],
  ['number', 'source.js constant.numeric.decimal.js'],
  ['boolean', 'source.js constant.language.boolean.true.js'],
  ['constant symbol', 'source.js variable.other.constant.js'],
  ['variable', 'source.shell variable.other.normal.shell'],
  ['function', 'source.js meta.function-call.js entity.name.function.js'],
  ['class-name', 'source.ts entity.name.type.class.ts'],
  ['builtin', 'source.ts support.type.primitive.ts'],
  ['property', 'source.css meta.property-name.css support.type.property-name.css'],
  ['selector', 'source.css meta.selector.css entity.other.attribute-name.class.css'],
  ['tag', 'text.html.basic meta.tag.html entity.name.tag.html'],
  ['attr-name', 'text.html.basic meta.tag.html entity.other.attribute-name.html'],
  ['attr-value', 'text.html.basic meta.tag.html string.quoted.double.html'],
  ['title', 'text.html.markdown markup.heading.markdown entity.name.section.markdown'],
  ['url', 'text.html.markdown markup.underline.link.markdown'],
  ['bold', 'text.html.markdown markup.bold.markdown'],
  ['italic', 'text.html.markdown markup.italic.markdown'],
  ['inserted', 'source.diff markup.inserted.diff'],
  ['deleted', 'source.diff markup.deleted.diff'],
  ['coord', 'source.diff meta.diff.range.unified'],
  ['script style interpolation', 'source.js variable.other.readwrite.js'],
];

/** The Prism theme that is nearest to a VS Code theme. */
export function deriveTheme(
  plain: { color: string; backgroundColor: string },
  styleOfScopes: (scopes: string[]) => TextStyle,
): PrismTheme {
  const styles = TYPICAL_SCOPES.map(([types, scopes]) => {
    const style = styleOfScopes(scopes.split(' '));
    const set = PROPERTIES.filter((property) => style[property] !== PLAIN_STYLE[property]);
    return {
      types: types.split(' '),
      // Always with a colour, as Prism's tokens nest and would take that of the one around them.
      style: { color: plain.color, ...Object.fromEntries(set.map((name) => [name, style[name]])) },
    };
  });
  return { plain, styles };
}
