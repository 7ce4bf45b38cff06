import type { Expression } from 'acorn';
import { lineOf, wrap, type Edit, type Place } from './edits.js';

/** Notes a promise's line, as it may be rejected with a value whose stack does not name the example. */
function watch(node: Expression): Edit[] {
  if (node.type === 'UnaryExpression' && node.operator === 'void') return watch(node.argument);
  const isCall = node.type === 'CallExpression' && node.callee.type !== 'Super';
  return isCall || node.type === 'NewExpression'
    ? [wrap(node, ` __run.watch(${lineOf(node)},`, ')')]
    : [];
}

/** The edits that stop endless loops, trace errors to the example, and avoid faults of react-live's. */
export function guardsAt({ node }: Place, source: string): Edit[] {
  switch (node.type) {
    case 'DoWhileStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'WhileStatement':
      return [wrap(node.body, `{__run.tick(${lineOf(node)});`, '}')];

    case 'ExpressionStatement':
      return watch(node.expression);

    // Not a pattern's value, for which a browser's error message would quote our call.
    case 'VariableDeclarator':
      return node.init && node.id.type === 'Identifier' ? watch(node.init) : [];

    // When the reader leaves the page, no error boundary of ours is left to catch this.
    case 'MethodDefinition':
      return node.key.type === 'Identifier' && node.key.name === 'componentWillUnmount'
        ? [wrap(node.value.body, '{try', 'catch(error){__run.report(error)}}')]
        : [];

    // react-live's parser fails on `(yield)`.
    case 'YieldExpression':
      return !node.argument && /^\s*[)\],:}]/.test(source.slice(node.end))
        ? [wrap(node, '', ' void 0')]
        : [];

    default:
      return [];
  }
}
