/* Looking ahead stops at a fixed depth of brackets, so no character is read more than a few times. */

export const NAME = String.raw`[$_\p{ID_Start}][$\p{ID_Continue}]*`;
export const PARENTHESES = String.raw`\((?:[^()]|\([^()]*\))*\)`;

const IN_TYPE = String.raw`[^<>=&|'"\x60/]|=>|=(?![>=])|&(?!&)|\|(?!\|)|'[^'\n]*'|"[^"\n]*"`;
const angles = (inner = ''): string => `<(?:${IN_TYPE}${inner && `|${inner}`})*>`;
export const TYPE_ARGUMENTS = angles(angles(angles(angles())));

export const sticky = (source: string): RegExp => new RegExp(source, 'uy');

export const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
