import { contains, variableAt, withoutParentheses, type Place } from './places.js';

/**
 * Whether react-live's compile step would change what the program means. It takes no settings: JSX
 * always calls whatever is named `React`, and class fields, `?.` and `??` are always rewritten for old browsers.
 */
export function needsOwnCompile(places: readonly Place[]): boolean {
  const pauses = places.filter(({ node }) => /^(?:Await|Yield)Expression$/.test(node.type));
  return places.some((place) => {
    const { node } = place;
    switch (node.type) {
      // They become assignments: out of step with private fields and static blocks, and seen by setters.
      case 'PropertyDefinition':
        return node.key.type !== 'PrivateIdentifier';
      // They become callbacks, which cannot yield, and which await every link of a chain.
      case 'ChainExpression':
      case 'LogicalExpression':
        return (
          (node.type === 'ChainExpression' || node.operator === '??') &&
          pauses.some((pause) => contains(node, pause.node))
        );
      // `(a?.b)()` loses its `this`.
      case 'CallExpression':
        return withoutParentheses(node.callee).type === 'ChainExpression';
      default:
        return variableAt(place) === 'React' && mayDeclare(place);
    }
  });
}

function mayDeclare({ node, parent }: Place): boolean {
  const owner = parent!.node;
  if (owner.type === 'VariableDeclarator') return owner.id === node;
  return !/MemberExpression$|^Import/.test(owner.type);
}
