import { wrap, type Edit } from './edits.js';
import { lineOf, type Place } from './places.js';

/** The edits that let a run stop its loops, know its faults from the page's, and be compiled. */
export function guardsAt({ node }: Place, source: string): Edit[] {
  switch (node.type) {
    case 'DoWhileStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'WhileStatement':
      return [wrap(node.body, `{__run.tick(${lineOf(node)});`, '}')];

    // A promise that nobody keeps may be rejected with something that has no stack.
    case 'ExpressionStatement': {
      const { expression } = node;
      const isCall = expression.type === 'CallExpression' && expression.callee.type !== 'Super';
      return isCall || expression.type === 'NewExpression'
        ? [wrap(expression, ` __run.watch(${lineOf(node)},`, ')')]
        : [];
    }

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
