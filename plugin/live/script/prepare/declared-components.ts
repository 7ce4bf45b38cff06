import type { AnyNode, FunctionExpression } from 'acorn';
import { contains, isFunction, isJsx, variableAt, type Place } from './places.js';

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
