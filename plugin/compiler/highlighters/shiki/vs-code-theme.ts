import type { PrismTheme } from 'prism-react-renderer';
import type { ThemeRegistrationResolved } from 'shiki/core';
import type { Theme } from 'shiki/textmate';
import { PLAIN_STYLE, PROPERTIES, type Mode, type TextStyle } from './style-classes.js';

type ScopePath = Parameters<Theme['match']>[0];

/** TextMate's bits of a font style. */
const FONT = { italic: 1, bold: 2, underline: 4, strikethrough: 8 };
const FONT_NOT_SET = -1;

/** `matcher` is `theme` as vscode-textmate has compiled it. */
export function vsCodeMode(theme: ThemeRegistrationResolved, matcher: Theme): Mode {
  // A colour that is not in hex, such as a CSS variable, is replaced by Shiki with a placeholder for TextMate.
  const cssColour = (colour: string): string =>
    theme.colorReplacements?.[colour.toLowerCase()] ?? colour.replace(/^#\w+$/, lowerCase);
  const plain = { color: cssColour(theme.fg), backgroundColor: cssColour(theme.bg) };
  const colours = matcher.getColorMap().map(cssColour);

  const styleOf = (colour: string, font: number): TextStyle => ({
    color: colour === plain.color ? PLAIN_STYLE.color : colour,
    ...fontOf(font),
  });

  // The innermost scope that sets a colour decides it, and likewise the font.
  const styleOfScopes = (scopes: readonly string[]): TextStyle => {
    let { foregroundId, fontStyle } = matcher.getDefaults();
    let path: ScopePath = null;
    for (const scopeName of scopes) {
      path = { parent: path, scopeName } as NonNullable<ScopePath>;
      const match = matcher.match(path);
      if (match?.foregroundId) foregroundId = match.foregroundId;
      if (match && Number(match.fontStyle) !== FONT_NOT_SET) fontStyle = match.fontStyle;
    }
    return styleOf(colours[foregroundId]!, fontStyle);
  };

  const styles = theme.settings.flatMap(({ settings }) => {
    const colour = settings?.foreground?.startsWith('#') && cssColour(settings.foreground);
    return styleOf(colour || plain.color, bitsOf(settings?.fontStyle));
  });
  return {
    theme: deriveTheme(plain, styleOfScopes),
    styles: [styleOfScopes([]), ...styles],
    styleOfScopes,
  };
}

const lowerCase = (text: string): string => text.toLowerCase();

function bitsOf(fontStyle: unknown): number {
  const words = String(fontStyle).split(' ');
  return Object.entries(FONT).reduce(
    (sum, [word, bit]) => sum + (words.includes(word) ? bit : 0),
    0,
  );
}

function fontOf(bits: number): Omit<TextStyle, 'color'> {
  const lines = [bits & FONT.underline && 'underline', bits & FONT.strikethrough && 'line-through'];
  return {
    fontStyle: bits & FONT.italic ? 'italic' : PLAIN_STYLE.fontStyle,
    fontWeight: bits & FONT.bold ? 'bold' : PLAIN_STYLE.fontWeight,
    textDecorationLine: lines.filter(Boolean).join(' ') || PLAIN_STYLE.textDecorationLine,
  };
}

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
function deriveTheme(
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
