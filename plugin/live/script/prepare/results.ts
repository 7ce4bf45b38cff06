import type { AnyNode, FunctionExpression } from 'acorn';
import {
  contains,
  isFunction,
  isJsx,
  placesIn,
  variableAt,
  withoutParentheses,
  wrap,
  type Edit,
  type Place,
} from './edits.js';

/** How likely it is that a statement's value, if a function, is the component to show. */
export type Likelihood = 'likely' | 'possible' | 'unlikely';

/** The edit that records the value of a top-level statement, without changing what it does. */
export function resultsAt(place: Place, hasJsx: boolean): Edit[] {
  const { node, parent, isTopLevel } = place;
  const value = isTopLevel && valueOf(node);
  if (!value) return [];
  // The space is for `else(x)`, and the inner parentheses for `a, b`.
  return isJsx(withoutParentheses(value)) || isAmongRoots(parent!)
    ? [wrap(value, ' __run.root((', '))')]
    : [wrap(value, ' __run.value((', `),'${likelihoodOf(value, hasJsx)}')`)];
}

/** `Menu.Item = …` is a part of the example, and `store.subscribe(log)` gives a function but no component. */
function likelihoodOf(value: AnyNode, hasJsx: boolean): Likelihood {
  if (value.type === 'AssignmentExpression') return 'possible';
  if (value.type !== 'CallExpression') return 'likely';
  const takesComponent = placesIn(value).some(
    (place) => isJsx(place.node) || /^\p{Lu}/u.test(variableAt(place) ?? ''),
  );
  return takesComponent ? 'likely' : hasJsx ? 'possible' : 'unlikely';
}

function valueOf(node: AnyNode): AnyNode | null | undefined {
  if (node.type === 'ReturnStatement') return node.argument;
  return node.type === 'ExpressionStatement' ? node.expression : undefined;
}

/** To the parser, `{items.map(…)}` after a JSX root is a block. To its author, it is a child. */
function isAmongRoots({ node, parent }: Place): boolean {
  if (parent?.node.type !== 'Program' || node.type !== 'BlockStatement') return false;
  const [only, ...others] = node.body;
  if (others.length || only?.type !== 'ExpressionStatement' || only.end > only.expression.end)
    return false;
  const previous = parent.node.body
    .filter(({ type, end }) => end <= node.start && !/^(?:Block|Empty)Statement$/.test(type))
    .at(-1);
  return previous?.type === 'ExpressionStatement' && isJsx(previous.expression);
}

interface Declaration {
  name: string;
  node: AnyNode;
  value: AnyNode | null | undefined;
}

function declarationsAt({ node, parent }: Place): Declaration[] {
  const owner = node.type === 'VariableDeclarator' ? parent?.parent : parent;
  if (!owner || !/^(?:Program|Export)/.test(owner.node.type)) return [];
  if (!/Declarat/.test(node.type) || !('id' in node) || node.id?.type !== 'Identifier') return [];
  return [{ name: node.id.name, node, value: 'init' in node ? node.init : node }];
}

/** Exporting a component is no use of it, and nor is `Demo = …` or `Demo.displayName = …`. */
function isUse({ node, parent }: Place): boolean {
  const owner = parent!.node;
  if (owner.type === 'MemberExpression' && owner.object === node) return isUse(parent!);
  return owner.type === 'AssignmentExpression' ? owner.left !== node : !/^Export/.test(owner.type);
}

/** The names at the top level that may be the component to show, the likeliest first. */
export function declaredComponents(places: readonly Place[]): string[] {
  const drawings = places.filter(
    ({ node }) => isJsx(node) || (node.type === 'Identifier' && node.name === 'createElement'),
  );

  /** From 1, the likeliest; 0 for a helper. Whether a value is a component at all shows when it runs. */
  const rankOf = ({ name, node, value }: Declaration): number => {
    const isInside = (place: Place): boolean => contains(node, place.node);
    const draws = drawings.some(isInside);
    const isUsed = places.some((at) => variableAt(at) === name && !isInside(at) && isUse(at));
    if (!/^\p{Lu}/u.test(name))
      return node.type === 'FunctionDeclaration' && draws && !isUsed ? 3 : 0;
    if (isUsed) return draws ? 4 : 0;
    if (draws || !value || !isFunction(value)) return 1;
    const isConstructor = places.some((at) => at.node.type === 'ThisExpression' && isInside(at));
    const { async, generator, params } = value as FunctionExpression;
    return isConstructor || async || generator || params.length > 1 ? 0 : 2;
  };

  return places
    .flatMap(declarationsAt)
    .reverse()
    .map((declaration) => ({ name: declaration.name, rank: rankOf(declaration) }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ name }) => name);
}
