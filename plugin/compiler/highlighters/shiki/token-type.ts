import { PLAIN_TYPE, typeOfScope } from './scope-types.js';

/** Prism gives these no parts, and a directive must find its comment in one piece. */
const WHOLE_TYPES = new Set(['comment', 'regex', 'doctype']);
/** Quotes, escapes and the like, which belong to the token that they are in. */
const PART_OF_TOKEN =
  /^(?:punctuation\.(?:definition\.(?!tag|template-expression|block)|support\.)|constant\.character\.escape)/;
const TEXT_TYPES = new Set([
  ...WHOLE_TYPES,
  ...'string attr-value plain-text title url bold italic inserted deleted coord'.split(' '),
]);
const TAG = /^meta\.(?:tag|attribute)(?:\.|$)/;
const SHOWN_CODE = /^markup\.(?:fenced_code|code|raw\.block)(?:\.|$)/;

/** Prism's classes for a token with these scopes, outermost first. */
export function tokenType(scopes: readonly string[]): string {
  let type = PLAIN_TYPE;
  let isInTag = false;
  for (const scope of scopes) {
    const own = typeOfScope(scope);
    if (own === PLAIN_TYPE || own === 'plain-text') isInTag = false;
    if (TAG.test(scope)) isInTag = true;
    if (own && (type === PLAIN_TYPE || !PART_OF_TOKEN.test(scope) || own === 'comment')) {
      type = own === 'string' && isInTag ? 'attr-value' : own;
    }
    if (WHOLE_TYPES.has(type)) break;
  }
  return type;
}

/** Whether a token is in a fence that Markdown shows, whose directives are then only shown too. */
export const isShownCode = (scopes: readonly string[]): boolean =>
  scopes.some((scope) => SHOWN_CODE.test(scope));

/** Other tokens leave out the white space at their ends, as Prism's do and token rules expect. */
export const holdsSpaces = (type: string): boolean => TEXT_TYPES.has(type);
