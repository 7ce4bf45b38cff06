import type { AnyNode } from 'acorn';
import { wrap, type Edit } from './edits.js';
import { isJsx, withoutParentheses, type Place } from './places.js';

/** The edit that hands the run the value of a statement outside any function. It runs as it would have. */
export function resultsAt(place: Place): Edit[] {
  const { node, parent, isTopLevel } = place;
  const value = isTopLevel && valueOf(node);
  if (!value) return [];
  const method =
    isJsx(withoutParentheses(value)) || isAmongRoots(parent!)
      ? 'root'
      : value.type === 'AssignmentExpression'
        ? 'assigned'
        : 'value';
  // The space is for `else(x)`, and the inner parentheses for `a, b`.
  return [wrap(value, ` __run.${method}((`, '))')];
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
