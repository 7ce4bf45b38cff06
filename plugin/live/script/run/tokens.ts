import jsTokens from 'js-tokens';

export interface Token {
  type: string;
  value: string;
  start: number;
  /** Whether it is the first on its line. */
  startsLine: boolean;
}

const OPENS = /^(?:[([{]|TemplateHead)$/;
const CLOSES = /^(?:[)\]}]|TemplateTail)$/;

/** The tokens from an offset on, without white space and comments. */
export function* tokensOf(code: string, from = 0, jsx = false): Generator<Token> {
  let start = from;
  let startsLine = false;
  for (const { type, value } of jsTokens(code.slice(from), { jsx: jsx as true })) {
    if (/^(?:WhiteSpace|LineTerminatorSequence)$|Comment$/.test(type)) {
      startsLine ||= value.includes('\n');
    } else {
      yield { type, value, start, startsLine };
      startsLine = false;
    }
    start += value.length;
  }
}

/** 1 for a token that opens a bracket or template, -1 for one that closes it. */
export function depthChange({ type, value }: Token): number {
  const kind = type.endsWith('Punctuator') ? value : type;
  return OPENS.test(kind) ? 1 : CLOSES.test(kind) ? -1 : 0;
}

export type Insertion = [offset: number, text: string, replacedLength?: number];

/** No insertion holds a line break, so an error's line is the reader's line. */
export function insertAll(code: string, insertions: Insertion[]): string {
  let result = '';
  let position = 0;
  for (const [offset, text, replacedLength = 0] of insertions.sort((a, b) => a[0] - b[0])) {
    result += code.slice(position, offset) + text;
    position = offset + replacedLength;
  }
  return result + code.slice(position);
}
