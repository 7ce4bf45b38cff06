import { useMDXComponents } from '@mdx-js/react';
import {
  createElement,
  useMemo,
  type ComponentProps,
  type ComponentType,
  type ReactElement,
} from 'react';
import Markdown, {
  defaultUrlTransform,
  type Components,
  type ExtraProps,
  type Options,
} from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { parseInfo } from '../../core/info/parse-info.js';
import { ATTRIBUTES } from '../../features/features.js';
import { useLabels } from '../../render/block/context.js';
import { RuntimeBlock } from '../code/code.js';
import extensions from '../site/live-markdown.js';
import { PLAYGROUND_LABELS } from './labels.js';

type Plugins = NonNullable<Options['remarkPlugins']>;

interface MarkdownNode {
  type: string;
  value?: string;
  children?: MarkdownNode[];
}

/** Comments vanish and other HTML becomes text, before any plugin of the site could parse it. */
function remarkHtmlAsText(): (node: MarkdownNode) => void {
  return function disarm(node) {
    if (node.type === 'html')
      Object.assign(node, { type: 'text', value: node.value?.replace(/<!--[^]*?-->/g, '') });
    node.children?.forEach(disarm);
  };
}

const remarkPlugins = [remarkHtmlAsText, remarkGfm, ...(extensions.remarkPlugins ?? [])] as Plugins;
const safeUrl = (url: string): string | undefined => defaultUrlTransform(url) || undefined;

function Fence({ node, ...props }: ComponentProps<'pre'> & ExtraProps): ReactElement {
  const code = node?.children[0]?.type === 'element' ? node.children[0] : undefined;
  const language = String(code?.properties.className ?? '').replace(/^language-/, '');
  const source = `${language} ${(code?.data as { meta?: string } | undefined)?.meta ?? ''}`;
  const info = useMemo(() => parseInfo(source, () => undefined, ATTRIBUTES), [source]);
  if (code?.tagName !== 'code' || code.children.some((child) => child.type !== 'text'))
    return <pre {...props} />;
  return (
    <RuntimeBlock
      code={code.children.map((child) => (child as MarkdownNode).value).join('')}
      info={info}
    />
  );
}

/** react-markdown adds a `node` prop, which components made for MDX would pass on to the DOM. */
function withoutNode(type: ComponentType | string, defaults?: object): ComponentType<ExtraProps> {
  return function SiteComponent(props) {
    return createElement(type, {
      ...defaults,
      ...Object.fromEntries(Object.entries(props).filter(([name]) => name !== 'node')),
    });
  };
}

export function MarkdownPreview({ text }: { text: string }): ReactElement {
  const taskLabel = useLabels(PLAYGROUND_LABELS).task;
  const provided = useMDXComponents() as Record<string, ComponentType | string>;
  const components = useMemo(
    (): Components => ({
      ...Object.fromEntries(
        Object.entries(provided).map(([name, type]) => [name, withoutNode(type)]),
      ),
      input: withoutNode(provided.input ?? 'input', { 'aria-label': taskLabel }),
      pre: Fence,
    }),
    [provided, taskLabel],
  );
  return (
    <Markdown
      components={components}
      remarkPlugins={remarkPlugins}
      rehypePlugins={extensions.rehypePlugins as Plugins}
      urlTransform={safeUrl}
    >
      {text}
    </Markdown>
  );
}
