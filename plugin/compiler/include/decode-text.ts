import { isUtf8 } from 'node:buffer';
import type * as Chardet from 'chardet';
import type Iconv from 'iconv-lite';
import { quote } from '../../core/problem.js';
import { requireLate } from '../require-late.js';

const iconv = (): typeof Iconv => requireLate('iconv-lite') as typeof Iconv;

// eslint-disable-next-line no-control-regex -- text has no control codes but white space, bell and escape
const BINARY = /[\0-\x06\x0e-\x19\x1c-\x1f]/;
const FIX = 'Save it as UTF-8, or name its encoding on the fence';

/** The text of a file as editors save it, with `\n` line ends; `undefined` for a binary file. */
export function decodeText(
  bytes: Buffer,
  named: string | undefined,
  notify: (message: string) => void,
): string | undefined {
  const isKnown = Boolean(named) && iconv().encodingExists(named!);
  if (named && !isKnown) {
    notify(`The encoding ${quote(named)} is unknown. Write one such as shift_jis or windows-1251.`);
  }
  const certain =
    markedEncoding(bytes) ??
    (isKnown ? named : undefined) ??
    unmarkedUtf16(bytes) ??
    (isMostlyUtf8(bytes) ? 'utf-8' : declaredEncoding(bytes));
  const encoding = certain ?? guessEncoding(bytes);
  // iconv drops a byte-order mark, and knows the part of Windows-1252 that Node 20 reads as Latin-1.
  const text = iconv().decode(bytes, encoding).replace(/\r\n?/g, '\n');
  if (BINARY.test(text)) return undefined;

  const damaged = text.indexOf('\ufffd');
  if (!certain) {
    notify(
      `The file is not UTF-8, and was read as ${encoding} by a guess. ${FIX}: encoding=${encoding}.`,
    );
  } else if (damaged >= 0 && !bytes.includes('\ufffd')) {
    const line = text.slice(0, damaged).split('\n').length;
    notify(`Line ${line} of the file is not valid ${encoding}. ${FIX} with \`encoding=\`.`);
  }
  return text;
}

/** UTF-32's comes first, as it starts with UTF-16's. */
const BYTE_ORDER_MARKS = Object.entries({
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
  'utf-8': 'efbbbf',
});

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([, mark]) => start.startsWith(mark))?.[0];
}

/** Without a mark, UTF-16 shows as a zero in every other byte of code, which is mostly ASCII. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 2048);
  const hasZerosAt = (side: number): boolean =>
    sample.filter((byte, index) => index % 2 === side && !byte).length > sample.length / 4;
  return hasZerosAt(1) ? 'utf-16le' : hasZerosAt(0) ? 'utf-16be' : undefined;
}

/** A stray byte, pasted in from elsewhere, must not spoil all the other letters of a UTF-8 file. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const beyondAscii = bytes.toString('utf8').replace(/[^\x80-\uffff]+/g, '');
  return beyondAscii.replaceAll('\ufffd', '').length >= beyondAscii.length * 0.8;
}

/** Python's and Ruby's `# coding:`, CSS's `@charset`, XML's declaration and HTML's `<meta>`. */
const DECLARATION =
  /(?:^(?:.*\n)?[ \t]*#.*coding[:=]\s*|^@charset "|^<\?xml[^>]*encoding=["']|<meta[^>]*charset=["']?)([\w-]+)/i;

/** The encoding that a file which is not UTF-8 declares, if it is a plausible one. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const name = DECLARATION.exec(bytes.toString('latin1', 0, 1024))?.[1];
  if (!name || /^utf|ascii/i.test(name) || !iconv().encodingExists(name)) return undefined;
  // As in browsers: files that say Latin-1 often have Windows's curly quotes too.
  return /^(?:iso-8859-1|latin-?1)$/i.test(name) ? WESTERN : name;
}

const WESTERN = 'windows-1252';

/** A few comments are too little text for certainty, so the caller must report this as a guess. */
function guessEncoding(bytes: Buffer): string {
  // Only words with non-ASCII bytes are judged, as the code's English would outweigh them.
  const words = bytes
    .toString('latin1', 0, 200_000)
    .split(/[ \t\r\n]+/)
    .filter((word) => /[\x80-\xff]/.test(word))
    .join(' ');
  // Accents stand alone among Latin letters, while other scripts come in runs.
  const count = (pattern: RegExp): number => words.match(pattern)?.join('').length ?? 0;
  if (count(/[\x80-\xff]{3,}/g) <= count(/[\x80-\xff]/g) / 3) return WESTERN;

  const sample = Buffer.from(words, 'latin1');
  const { analyse } = requireLate('chardet') as typeof Chardet;
  const likeliest = analyse(sample).find(
    ({ name }) => !/^(?:UTF|ASCII|ISO-8859-1$)/.test(name) && iconv().encodingExists(name),
  );
  if (likeliest && likeliest.confidence >= 50) return likeliest.name.toLowerCase();
  // The detector needs ten characters or more, but kana give Shift JIS away sooner.
  return /[\u3041-\u30ff]{2}/.test(iconv().decode(sample, 'shift_jis')) ? 'shift_jis' : WESTERN;
}
