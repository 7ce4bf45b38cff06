import type { AnyNode, Node } from 'acorn';

type Range = Pick<Node, 'start' | 'end'>;

/** No edit adds or removes a line break, so an error's line is the reader's line. */
export interface Edit extends Range {
  before: string;
  after: string;
  removesText?: boolean;
}

export const wrap = ({ start, end }: Range, before: string, after: string): Edit => ({
  start,
  end,
  before,
  after,
});

export const replace = (range: Range, text: string): Edit => ({
  ...wrap(range, text, ''),
  removesText: true,
});

/** Ranges nest, as a tree's do. Of two edits of one range, the earlier goes around the later. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  const open: Edit[] = [];
  let result = '';
  let position = 0;
  const copyTo = (offset: number): void => {
    const text = source.slice(position, offset);
    result += open.at(-1)?.removesText ? text.replace(/./g, '') : text;
    position = offset;
  };
  const closeAllTo = (offset: number): void => {
    while (open.length && open.at(-1)!.end <= offset) {
      copyTo(open.at(-1)!.end);
      result += open.pop()!.after;
    }
    copyTo(offset);
  };
  for (const edit of [...edits].sort((a, b) => a.start - b.start || b.end - a.end)) {
    closeAllTo(edit.start);
    result += edit.before;
    open.push(edit);
  }
  closeAllTo(source.length);
  return result;
}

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
