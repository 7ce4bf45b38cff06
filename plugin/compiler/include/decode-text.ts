import iconv from 'iconv-lite';
import { quote } from '../../core/problem.js';
import {
  declaredEncoding,
  guessEncoding,
  isMostlyUtf8,
  markedEncoding,
  unmarkedUtf16,
} from './encodings.js';

// eslint-disable-next-line no-control-regex -- text has no control codes but white space, bell and escape
const BINARY = /[\0-\x06\x0e-\x19\x1c-\x1f]/;
const FIX = 'Save it as UTF-8, or name its encoding on the fence';

/** The text of a file as editors save it, with `\n` line ends; `undefined` for a binary file. */
export function decodeText(
  bytes: Buffer,
  named: string | undefined,
  notify: (message: string) => void,
): string | undefined {
  const isKnown = Boolean(named) && iconv.encodingExists(named!);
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
  const text = iconv.decode(bytes, encoding).replace(/\r\n?/g, '\n');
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
