import type { AnyNode } from 'acorn';
import { wrap, type Edit } from './edits.js';
import { isJsx, placesIn, variableAt, withoutParentheses, type Place } from './places.js';

/** That a statement's value, if it is a function, is the component to show. */
export type Likelihood = 'likely' | 'possible' | 'unlikely';

/** The edit that hands the run the value of a statement outside any function. It runs as it would have. */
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
