/* `pre > code` in an MDX post. rehype-mdx-code-props and its like make JSX of either element. */
import type { Element } from 'hast';
import { propertiesToMdxJsxAttributes } from 'hast-util-properties-to-mdx-jsx-attributes';
import { FENCE_PROP } from '../../render/block/fence-prop.js';
import type { FoundFence } from '../fence/read-fence.js';
import { jsxNode, onlyText, type JsxElement, type MdxNode } from './syntax-tree.js';

type Tag = Element | JsxElement;

/** An element that goes through the `MDXProvider`, which JSX that the author wrote does not. */
function isTag(node: MdxNode | undefined, name: string): node is Tag {
  if (node?.type === 'element') return node.tagName === name;
  return node?.type === 'mdxJsxFlowElement' && node.name === name && !node.data?._mdxExplicitJsx;
}

const attributesOf = (tag: Tag): JsxElement['attributes'] =>
  tag.type === 'element'
    ? (propertiesToMdxJsxAttributes({ ...tag.properties }) as JsxElement['attributes'])
    : tag.attributes;

function classesOf(tag: Tag): string[] {
  if (tag.type === 'element') return [tag.properties?.className ?? []].flat().map(String);
  const { value } =
    tag.attributes.find((each) => 'name' in each && each.name === 'className') ?? {};
  return typeof value === 'string' ? value.split(' ') : [];
}

export function codeIn(node: MdxNode): Tag | undefined {
  const [code, ...others]: MdxNode[] = isTag(node, 'pre') ? node.children : [];
  return isTag(code, 'code') && others.length === 0 ? code : undefined;
}

/** Gives nothing for any other node, or for code that is already highlighted. */
export function fenceOf(node: MdxNode): FoundFence | undefined {
  const code = codeIn(node);
  const text = code && onlyText(code);
  if (!code || text === undefined) return undefined;

  const language = classesOf(code).find((name) => name.startsWith('language-'));
  const meta = code.data?.meta as string | undefined;
  return {
    info: `${language?.slice('language-'.length) ?? ''} ${meta ?? ''}`,
    body: text.replace(/\n$/, ''),
    place: node.position?.start,
    mayHaveLostMeta: language !== undefined && !code.data,
  };
}

/** A copy of a fence with the class that another info string would give, which a site's `pre` reads. */
export function withInfo(pre: MdxNode, info: string): MdxNode {
  const code = codeIn(pre)!;
  const [language] = info.split(/\s/);
  const className = classesOf(code).filter((name) => !name.startsWith('language-'));
  if (language) className.unshift(`language-${language}`);
  const renamed =
    code.type === 'element'
      ? { ...code, properties: { ...code.properties, className } }
      : {
          ...code,
          attributes: code.attributes.map((each) =>
            'name' in each && each.name === 'className'
              ? { ...each, value: className.join(' ') }
              : each,
          ),
        };
  return { ...pre, children: [renamed] } as MdxNode;
}

/** The fence with all that other plugins put on it, for a site's own `pre`, and with our block. */
export function providedPre(pre: MdxNode, text: string, block: string): JsxElement {
  const code = { ...codeIn(pre)!, children: [{ type: 'text' as const, value: `${text}\n` }] };
  const element = jsxNode('pre', { [FENCE_PROP]: block }, [code]);
  element.attributes.unshift(...attributesOf(pre as Tag));
  return element;
}

/** The class of a fence that has one, and to which no other plugin has added an attribute. */
export function onlyClassOf(pre: MdxNode): string | undefined {
  const code = codeIn(pre);
  if (pre.type !== 'element' || code?.type !== 'element') return undefined;
  const count =
    Object.keys(pre.properties ?? {}).length + Object.keys(code.properties ?? {}).length;
  return (count === 1 && classesOf(code).join(' ')) || undefined;
}
