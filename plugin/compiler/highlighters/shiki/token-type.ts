/** The type of plain text. It also resets the type of the scopes around it. */
export const PLAIN_TYPE = 'plain';

/**
 * Prism's name for each TextMate scope that has one. A pattern matches whole parts from the start of
 * a scope, `*` stands for any parts, and the first match counts.
 */
export const SCOPE_TYPES: [patterns: string, type: string][] = [
  ['comment punctuation.definition.comment', 'comment'],

  ['string.regexp', 'regex'],
  ['string.unquoted.heredoc string.unquoted.block', 'string'],
  ['string.other.link markup.underline.link', 'url'],
  ['string.other.begin string.other.end', 'punctuation'],
  ['string.unquoted', PLAIN_TYPE],
  ['string', 'string'],

  ['meta.jsx.children', 'plain-text'],
  ['meta.embedded meta.template.expression meta.interpolation source', PLAIN_TYPE],

  ['constant.numeric keyword.other.unit', 'number'],
  ['constant.language.boolean constant.language.json constant.language.python', 'boolean'],
  ['constant.language.import-export-all', 'operator'],
  ['constant.language variable.language', 'keyword'],
  ['constant.character.entity', 'entity'],
  ['constant.other.symbol', 'symbol'],
  ['constant.other.option', 'parameter variable'],
  ['constant.other constant.character support.constant', 'constant'],

  ['keyword.control.at-rule', 'atrule'],
  ['keyword.other.important', 'important'],
  ['keyword.operator.new keyword.operator.expression keyword.operator.word', 'keyword'],
  ['keyword.operator.logical.python keyword.operator.sizeof', 'keyword'],
  ['keyword.operator storage.type.function.arrow', 'operator'],
  ['storage.modifier.import storage.modifier.package entity.name.namespace', 'namespace'],
  ['storage.type.java storage.type.generic.java', 'class-name'],
  ['storage.type.*.go', 'builtin'],
  ['keyword storage', 'keyword'],

  ['entity.name.tag.yaml', 'key atrule'],
  ['meta.selector entity.name.tag.css entity.name.tag.reference', 'selector'],
  ['entity.other.attribute-name.*.css entity.other.attribute-name.*.scss', 'selector'],
  ['meta.tag.metadata.doctype', 'doctype'],
  ['entity.name.tag punctuation.definition.tag', 'tag'],
  ['entity.other.attribute-name', 'attr-name'],

  ['entity.name.function entity.name.command support.function', 'function'],
  ['variable.function meta.function-call.generic', 'function'],
  ['support.type.property-name support.type.vendored.property-name', 'property'],
  ['meta.object-literal.key', 'property'],
  ['support.type.object.module', PLAIN_TYPE],
  ['support.type', 'builtin'],
  ['entity.name.type entity.name.class entity.other.inherited-class support.class', 'class-name'],

  // Prism leaves a bare name alone, where TextMate calls every one a variable.
  ['variable.*.shell variable.*.php variable.*.perl variable.*.powershell', 'variable'],
  ['variable.css variable.*.css variable.scss variable.*.less variable.graphql', 'variable'],
  ['variable.other.readwrite.instance variable.other.readwrite.global', 'variable'],
  ['variable.parameter', 'parameter'],

  ['markup.heading entity.name.section', 'title'],
  ['markup.bold', 'bold'],
  ['markup.italic', 'italic'],
  ['markup.inserted', 'inserted'],
  ['markup.deleted', 'deleted'],
  ['meta.diff', 'coord'],

  ['punctuation meta.brace', 'punctuation'],
];

const MATCHERS = SCOPE_TYPES.map(([patterns, type]): [RegExp, string] => {
  const source = patterns.replaceAll('.', '\\.').replaceAll('*', '.+').replaceAll(' ', '|');
  return [new RegExp(`^(?:${source})(?:\\.|$)`), type];
});

const known = new Map<string, string | undefined>();

function typeOfScope(scope: string): string | undefined {
  if (!known.has(scope)) known.set(scope, MATCHERS.find(([pattern]) => pattern.test(scope))?.[1]);
  return known.get(scope);
}

/** Prism does not split these tokens, and a directive must find its comment in one piece. */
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
