/* eslint-disable no-control-regex -- escape sequences are what this file reads */
import {
  createAnsiSequenceParser,
  createColorPalette,
  namedColors,
  type Color,
  type ParseToken,
} from 'ansi-sequence-parser';
import type { Tokenizer } from '../../core/languages/tokenizer.js';

/**
 * A control sequence with its parameters and final letter, an operating-system command, a choice of
 * character set (`tput sgr0` ends with one), a saved cursor or keypad mode, or a stray escape.
 */
const SEQUENCE =
  /\x1b\[([\d;:?<=>]*)(?: (?=q))?([@-~])|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b[()*+][\dA-Z]|[\x0e\x0f]|\x1b[78=>]?/g;
const STYLE_CODE = /[34]8;5;\d+|[34]8;2(?:;\d+){3}|\d+/g;

const CLASS_OF_DECORATION: Record<string, string> = {
  bold: 'ansi-bold',
  dim: 'ansi-dim',
  italic: 'ansi-italic',
  underline: 'ansi-underline',
  strikethrough: 'ansi-strike',
};

/** Gives classes such as `ansi-bold`, `ansi-fg-2` (of the 16 colours) and `ansi-bg-ff8700`. */
export const tokenize: Tokenizer = (code) => {
  const parser = createAnsiSequenceParser();
  const palette = createColorPalette();
  const nameOf = (colour: Color): string | number => {
    if (colour.type === 'named') return namedColors.indexOf(colour.name);
    if (colour.type === 'rgb') return palette.value(colour).slice(1);
    return colour.index < 16
      ? colour.index
      : palette.value({ ...colour, index: Math.min(colour.index, 255) }).slice(1);
  };
  const pathOf = ({ foreground, background, decorations }: ParseToken): string[] => {
    const classes = Array.from(decorations).flatMap((name) => CLASS_OF_DECORATION[name] ?? []);
    if (foreground) classes.push(`ansi-fg-${nameOf(foreground)}`);
    if (background) classes.push(`ansi-bg-${nameOf(background)}`);
    return classes.length ? [classes.sort().join(' ')] : [];
  };
  return code.split('\n').map((line) =>
    parser.parse(simplify(line)).map((token) => ({
      text: token.value.replace(/\n/g, '\x1b'),
      path: pathOf(token),
    })),
  );
};

/**
 * Leaves one sequence for each style code. The parser takes any escape to run up to the next `m`,
 * text and all, so one that starts no sequence hides as a line break, which no line has.
 */
function simplify(line: string): string {
  return line.replace(SEQUENCE, (whole, parameters: string, letter?: string) => {
    if (whole === '\x1b') return '\n';
    if (letter !== 'm') return '';
    const codes = parameters
      .replace('::', ':')
      .split(/[;:]/)
      .map((code) => Number(code) || 0)
      .join(';');
    return codes
      .match(STYLE_CODE)!
      .map((code) => `\x1b[${code}m`)
      .join('');
  });
}
