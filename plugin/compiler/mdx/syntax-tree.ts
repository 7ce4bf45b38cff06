import type * as Acorn from 'acorn';
import type { Program } from 'estree';
import type { Content, Element, Root } from 'hast';
import type {
  MdxFlowExpression,
  MdxjsEsm,
  MdxJsxAttribute,
  MdxJsxFlowElement,
} from 'mdast-util-mdx';
import { requireLate } from '../require-late.js';

/** MDX leaves its own nodes in the hast tree, with hast for their children. */
export type JsxElement = Omit<MdxJsxFlowElement, 'children'> & { children: MdxNode[] };
export type MdxNode = Root | Content | JsxElement | MdxjsEsm | MdxFlowExpression;

export const isElement = (node: MdxNode | undefined, tagName: string): node is Element =>
  node?.type === 'element' && node.tagName === tagName;

/** The text of an element that holds nothing else. */
export function onlyText({ children }: { children: MdxNode[] }): string | undefined {
  return children.every((child) => child.type === 'text')
    ? children.map((child) => child.value).join('')
    : undefined;
}

let acorn: typeof Acorn | undefined;

function parseModule(source: string): Program {
  acorn ??= requireLate('acorn') as typeof Acorn;
  return acorn.parse(source, { ecmaVersion: 'latest', sourceType: 'module' }) as Program;
}

export function moduleNode(source: string): MdxjsEsm {
  return { type: 'mdxjsEsm', value: '', data: { estree: parseModule(source) } };
}

export function expressionNode(source: string): MdxFlowExpression {
  return { type: 'mdxFlowExpression', value: '', data: { estree: parseModule(source) } };
}

/** A JSX element, which goes through the `MDXProvider`. Props are given as source code. */
export function jsxNode(
  name: string,
  props: Record<string, string>,
  children: MdxNode[],
): JsxElement {
  const attributes = Object.entries(props).map(([prop, source]): MdxJsxAttribute => ({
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
