import type { AnyNode, Node } from 'acorn';

/** A node of the tree, and where it stands. */
export interface Place {
  node: AnyNode;
  parent: Place | undefined;
  /** Whether it runs with the program itself, outside any function or class member. */
  isTopLevel: boolean;
}

const isNode = (value: unknown): value is AnyNode =>
  typeof (value as Partial<Node> | null)?.type === 'string';

export const isFunction = ({ type }: Node): boolean => type.includes('Function');

export const isJsx = ({ type }: Node): boolean => type === 'JSXElement' || type === 'JSXFragment';

export const lineOf = (node: Node): number => node.loc!.start.line;

export const contains = (outer: Node, inner: Node): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const withoutParentheses = (node: AnyNode): AnyNode =>
  node.type === 'ParenthesizedExpression' ? withoutParentheses(node.expression) : node;

/** Every node from `root` down, each before its children. */
export function placesIn(root: AnyNode): Place[] {
  const places: Place[] = [];
  const visit = (node: AnyNode, parent: Place | undefined, isTopLevel: boolean): void => {
    const place = { node, parent, isTopLevel };
    places.push(place);
    const runsLater = isFunction(node) || /^(?:PropertyDefinition|StaticBlock)$/.test(node.type);
    for (const [key, value] of Object.entries(node)) {
      for (const child of [value as unknown].flat())
        if (isNode(child)) visit(child, place, isTopLevel && (!runsLater || key === 'key'));
    }
  };
  visit(root, undefined, true);
  return places;
}

/** The name that a node declares or refers to. That of a property or an attribute is none. */
export function variableAt({ node, parent }: Place): string | undefined {
  if (!/^(?:JSX)?Identifier$/.test(node.type)) return undefined;
  const owner = parent!.node as { type: string; key?: Node; property?: Node; computed?: boolean };
  const isProperty = !owner.computed && (owner.key === node || owner.property === node);
  return isProperty || owner.type === 'JSXAttribute' ? undefined : (node as { name: string }).name;
}
