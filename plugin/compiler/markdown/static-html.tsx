import type { ReactNode } from 'react';
import type * as ReactServer from 'react-dom/server';
import { ignoringCase } from '../../core/info/meta.js';
import type { Translations } from '../../core/labels.js';
import { FEATURES } from '../../features/features.js';
import { StaticBlock } from '../../render/block/block.js';
import { BlockContext, useStyles } from '../../render/block/context.js';
import type { Feature } from '../../render/block/types.js';
import { DryRender } from '../../render/guard/dry-run.js';
import { encodeData, hideCopyButton } from '../../render/markdown/html-attributes.js';
import { Tabs } from '../../render/tabs/tabs.js';
import type { CompiledBlock } from '../fence/compile-fences.js';
import type { Post } from '../fence/post.js';
import type { StaticFence } from '../fence/types.js';
import { requireLate } from '../require-late.js';

/** Some HTML, and the sheets that it needs. */
export interface Rendered {
  html: string;
  styles: Set<string>;
}

const escape = (value: string): string =>
  value.replace(/[&"]/g, (character) => `&#x${character.charCodeAt(0).toString(16)};`);

/** Adds `data-` attributes to the outermost element, which is a `div`. */
export function withAttributes(
  html: string,
  attributes: Record<string, string | undefined>,
): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escape(encodeData(value))}"`,
  );
  return `<div${written.join('')}${html.slice('<div'.length)}`;
}

/** Renders the components that MDX uses to HTML, for one post. */
export class StaticRenderer {
  private count = 0;

  constructor(
    private readonly post: Post,
    /** Keeps ids apart where a page shows several posts. */
    private readonly idPrefix: string,
  ) {}

  block({ view, fence, features: names, live }: CompiledBlock): Rendered {
    const features = names.map((name): Feature => FEATURES[name]);
    const { paths, memo } = this.post;
    const props = { ...view, code: fence.code, paths };
    const ids = this.nextIds();
    const slot = memo?.slotFor<Rendered>([props, names, ids]) ?? {};
    slot.value ??= this.render(<StaticBlock {...props} features={features} />, ids, { copy: '' });
    const { html, styles } = slot.value;
    // A live block has its range labels inside its lines.
    const copy = view.copy ?? (live && view.rangeLabels && (view.text ?? fence.code));
    const attributes = {
      'data-fence-markdown': '',
      'data-fence-copy': copy === false ? undefined : copy,
      'data-fence-listens':
        names.filter((_, index) => features[index]!.activate).join(' ') || undefined,
    };
    return { html: withAttributes(hideCopyButton(html), attributes), styles };
  }

  /** A custom fence that needs no script. */
  custom({ view, fence, custom }: CompiledBlock, Fence: StaticFence, ordinary: Rendered): Rendered {
    const { language, title, meta } = view;
    const data = (custom?.json && JSON.parse(custom.json)) as never;
    return this.render(
      <div data-fence-markdown="">
        <Fence
          code={fence.code}
          language={language}
          title={title}
          meta={ignoringCase(meta)}
          data={data}
        >
          <Embedded {...ordinary} />
        </Fence>
      </div>,
    );
  }

  tabs(labels: string[], panels: Rendered[]): Rendered {
    const { html, styles } = this.render(
      <Tabs labels={labels}>
        {panels.map((panel, index) => (
          <Embedded key={index} {...panel} />
        ))}
      </Tabs>,
    );
    return { html: withAttributes(html, { 'data-fence-markdown': '' }), styles };
  }

  private nextIds(): string {
    return `${this.idPrefix}${this.count++}`;
  }

  private render(
    element: ReactNode,
    identifierPrefix = this.nextIds(),
    ownLabels: Translations = {},
  ): Rendered {
    const styles = new Set<string>();
    const settings = {
      labels: { ...this.post.settings.labels, ...ownLabels },
      server: { pathname: undefined, styles, DryRender },
    };
    // Only the processes that compile Markdown load it.
    const { renderToStaticMarkup } = requireLate('react-dom/server') as typeof ReactServer;
    const html = renderToStaticMarkup(
      <BlockContext.Provider value={settings}>{element}</BlockContext.Provider>,
      { identifierPrefix },
    );
    return { html, styles };
  }
}

function Embedded({ html, styles }: Rendered): ReactNode {
  useStyles(...styles);
  return <div dangerouslySetInnerHTML={{ __html: html }} />;
}
