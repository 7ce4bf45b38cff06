import type { AnyNode, Expression, MemberExpression } from 'acorn';
import { TRACKED_NAMES } from '../run/tracked-globals.js';
import { lineOf, wrap, type Edit, type Place } from './edits.js';

/** Notes a promise's line, as it may be rejected with a value whose stack does not name the example. */
function watch(node: Expression): Edit[] {
  if (node.type === 'UnaryExpression' && node.operator === 'void') return watch(node.argument);
  const isCall = node.type === 'CallExpression' && node.callee.type !== 'Super';
  return isCall || node.type === 'NewExpression'
    ? [wrap(node, ` __run.watch(${lineOf(node)},`, ')')]
    : [];
}

/** What outlives a run. A listener on an element of the preview goes with that element. */
const PAGE_OBJECT = /^(?:window|globalThis|self|document(?:\.body|\.documentElement)?)$/;
/** Where a member is certainly read, and not assigned or deleted. */
const READS = /^(?:(?:Call|New|Logical|Chain)Expression|VariableDeclarator)$/;

/** Makes `window.setInterval` the same as the run's own `setInterval`, which ends with the run. */
function track(node: MemberExpression, owner: AnyNode, source: string): Edit[] {
  const { object, property, computed } = node;
  const isTracked =
    !computed &&
    property.type === 'Identifier' &&
    TRACKED_NAMES.includes(property.name) &&
    READS.test(owner.type) &&
    PAGE_OBJECT.test(source.slice(object.start, object.end));
  if (!isTracked) return [];
  // `new` needs the parentheses. At the start of a statement they would continue the one before.
  return owner.type === 'NewExpression'
    ? [wrap(object, '(__run.tracked(', '))')]
    : [wrap(object, ' __run.tracked(', ')')];
}

/** The edits that stop endless loops, end what a run started, and trace errors to the example. */
export function guardsAt({ node, parent }: Place, source: string): Edit[] {
  switch (node.type) {
    case 'DoWhileStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'WhileStatement':
      return [wrap(node.body, `{__run.tick(${lineOf(node)});`, '}')];

    case 'MemberExpression':
      return track(node, parent!.node, source);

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

    // sucrase's parser fails on `(yield)`.
    case 'YieldExpression':
      return !node.argument && /^\s*[)\],:}]/.test(source.slice(node.end))
        ? [wrap(node, '', ' void 0')]
        : [];

    default:
      return [];
  }
}
