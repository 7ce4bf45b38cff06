import { parse } from 'acorn';

/** The parts of hast and of MDX's nodes that the compile step reads or makes. */
export interface TreeNode {
  type: string;
  tagName?: string;
  name?: string | null;
  value?: string;
  properties?: Record<string, unknown>;
  attributes?: unknown[];
  children?: TreeNode[];
  data?: { meta?: string; estree?: unknown };
  position?: { start: { line: number; offset?: number } };
}

export const isElement = (node: TreeNode | undefined, tagName: string): node is TreeNode =>
  node?.type === 'element' && node.tagName === tagName;

export const textNode = (value: string): TreeNode => ({ type: 'text', value });

/** The text of a node that holds nothing else. */
export function onlyText({ children = [] }: TreeNode): string | undefined {
  return children.every((child) => child.type === 'text')
    ? children.map((child) => child.value).join('')
    : undefined;
}

const parseModule = (source: string): unknown =>
  parse(source, { ecmaVersion: 'latest', sourceType: 'module' });

export function moduleNode(source: string): TreeNode {
  return { type: 'mdxjsEsm', value: '', data: { estree: parseModule(source) } };
}

/** A JSX element, which goes through the `MDXProvider`. Props are given as source code. */
export function jsxNode(
  name: string,
  props: Record<string, string>,
  children: TreeNode[],
): TreeNode {
  const attributes = Object.entries(props).map(([prop, source]) => ({
    type: 'mdxJsxAttribute',
    name: prop,
    value: {
      type: 'mdxJsxAttributeValueExpression',
      value: '',
      data: { estree: parseModule(`(${source})`) },
    },
  }));
  return { type: 'mdxJsxFlowElement', name, attributes, children };
}

/** The source of an object with `code` fields, given as source, and `data` fields, given as values. */
export function objectSource(code: Record<string, string | undefined>, data: object = {}): string {
  const fields = [
    ...Object.entries(code),
    ...Object.entries(data).map(([key, value]) => [
      key,
      JSON.stringify(value) as string | undefined,
    ]),
  ];
  return `{${fields.flatMap(([key, source]) => (source ? [`${JSON.stringify(key)}:${source}`] : [])).join()}}`;
}
