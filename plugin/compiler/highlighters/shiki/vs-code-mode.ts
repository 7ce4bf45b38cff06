import type { ThemeRegistrationResolved } from 'shiki/core';
import type { Theme } from 'shiki/textmate';
import { deriveTheme } from './derive-theme.js';
import { PLAIN_STYLE, type Mode, type TextStyle } from './text-style.js';

type ScopePath = Parameters<Theme['match']>[0];

/** TextMate's bits of a font style. */
const FONT = { italic: 1, bold: 2, underline: 4, strikethrough: 8 };
const FONT_NOT_SET = -1;

/** `matcher` is TextMate's reading of `theme`. */
export function vsCodeMode(theme: ThemeRegistrationResolved, matcher: Theme): Mode {
  // A colour that is not in hex, such as a CSS variable, passes through TextMate under a stand-in.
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
