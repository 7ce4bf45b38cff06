import iconv from 'iconv-lite';

/** The text of a file as editors save it, with `\n` line ends; `undefined` for a binary file. */
export function decodeText(bytes: Buffer): string | undefined {
  // iconv drops a byte-order mark, and knows the part of Windows-1252 that Node 20 reads as Latin-1.
  const text = iconv.decode(bytes, encodingOf(bytes));
  // eslint-disable-next-line no-control-regex -- text has no control codes but white space, bell and escape
  return /[\0-\x06\x0e-\x19\x1c-\x1f]/.test(text) ? undefined : text.replace(/\r\n?/g, '\n');
}

function encodingOf(bytes: Buffer): 'utf8' | 'utf16le' | 'utf16be' | 'windows1252' {
  const start = bytes.toString('hex', 0, 2);
  if (start === 'fffe') return 'utf16le';
  if (start === 'feff') return 'utf16be';

  // Without a mark, UTF-16 shows as a zero in every other byte of code, which is mostly ASCII.
  const sample = bytes.subarray(0, 2048);
  const zeros = [0, 1].map(
    (side) => sample.filter((byte, index) => index % 2 === side && !byte).length,
  );
  if (zeros[1]! > sample.length / 4) return 'utf16le';
  if (zeros[0]! > sample.length / 4) return 'utf16be';

  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return 'utf8';
  } catch {
    return 'windows1252';
  }
}
