/* eslint-disable no-control-regex -- escape sequences are what this file reads */
import type { Run } from '../view/types.js';
import type { Tokenizer } from '../languages/tokenizer.js';

/** A control sequence with its parameters and final letter, or an operating-system command. */
const SEQUENCE = /\x1b\[([\d;:?]*)([@-~])|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)/g;

type Slot = 'text' | 'background' | 'bold' | 'dim' | 'italic' | 'underline' | 'strike';
type Style = Map<Slot, string>;

const SWITCH_ON: Record<number, Slot> = {
  1: 'bold',
  2: 'dim',
  3: 'italic',
  4: 'underline',
  9: 'strike',
};
const SWITCH_OFF: Record<number, Slot[]> = {
  22: ['bold', 'dim'],
  23: ['italic'],
  24: ['underline'],
  29: ['strike'],
  39: ['text'],
  49: ['background'],
};

/** Gives classes such as `ansi-bold`, `ansi-fg-2` (of the 16 colours) and `ansi-bg-ff8700`. */
export const ansiTokenizer: Tokenizer = (code) => {
  const style: Style = new Map();
  return code.split('\n').map((line) => {
    const runs: Run[] = [];
    let position = 0;
    const takeUpTo = (end: number): void => {
      const path = style.size ? [Array.from(style.values()).sort().join(' ')] : [];
      if (end > position) runs.push({ text: line.slice(position, end), path });
    };
    for (const match of line.matchAll(SEQUENCE)) {
      takeUpTo(match.index);
      position = match.index + match[0].length;
      if (match[2] === 'm')
        applyCodes(style, match[1]!.replace('::', ':').split(/[;:]/).map(Number));
    }
    takeUpTo(line.length);
    return runs;
  });
};

function applyCodes(style: Style, codes: number[]): void {
  for (let code; (code = codes.shift()) !== undefined;) {
    const isBackground = (code >= 40 && code <= 48) || code >= 100;
    const setColour = (colour: number | string): void => {
      style.set(
        isBackground ? 'background' : 'text',
        `ansi-${isBackground ? 'bg' : 'fg'}-${colour}`,
      );
    };
    const slot = SWITCH_ON[code];
    if (code === 0) style.clear();
    else if (slot) style.set(slot, `ansi-${slot}`);
    else if (code === 38 || code === 48) {
      setColour(codes.shift() === 5 ? paletteColour(codes.shift() || 0) : hex(codes.splice(0, 3)));
    } else if (/^[34][0-7]$/.test(String(code))) setColour(code % 10);
    else if (/^(?:9|10)[0-7]$/.test(String(code))) setColour(8 + (code % 10));
    else SWITCH_OFF[code]?.forEach((off) => style.delete(off));
  }
}

/** xterm's 256 colours: the 16, a 6×6×6 cube, and greys. */
function paletteColour(index: number): number | string {
  if (index < 16) return index;
  if (index >= 232) return hex(Array<number>(3).fill(8 + (index - 232) * 10));
  const levels = [36, 6, 1].map((step) => Math.floor((index - 16) / step) % 6);
  return hex(levels.map((level) => (level ? 55 + level * 40 : 0)));
}

function hex(channels: number[]): string {
  return [0, 1, 2]
    .map((index) =>
      Math.min(channels[index] || 0, 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('');
}
