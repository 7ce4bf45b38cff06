import type { ComponentProps, ReactElement } from 'react';
import { FENCE_PROP } from './fence-prop.js';
import type { CompiledFence } from './types.js';

type CodeChild = Partial<ReactElement<{ className?: unknown; children?: string }>> | undefined;

/** The posts whose fences `Pre` has rendered. A post's `paths` array stands for it. */
export const renderedPosts = /* @__PURE__ */ new WeakSet<CompiledFence['paths']>();

/** The `pre` for an `MDXProvider`: renders fences as blocks, and leaves any other `pre` alone. */
export function Pre(props: ComponentProps<'pre'>): ReactElement {
  const fence = props[FENCE_PROP] as unknown as CompiledFence | undefined;
  // Not checked by its type, because an inner provider may have replaced `code`.
  const code = (props.children as CodeChild)?.props;
  if (fence?.as) {
    // `ProviderCheck` is left out of the browser's production bundle.
    if (process.env.BUILD_STAGE !== 'build-javascript') renderedPosts.add(fence.paths);
    return <fence.as {...fence} code={code?.children?.slice(0, -1) ?? ''} />;
  }

  // A fence that missed the compile step has no tokens, but can have the frame.
  const language = /^language-([^\s{:]+)/.exec(String(code?.className))?.[1];
  return language && typeof code?.children === 'string' ? (
    <div className="gatsby-highlight gatsby-code-block" data-language={language.toLowerCase()}>
      <pre tabIndex={0} {...props} className={`language-${language} gatsby-code-lines`}>
        <code className="token-line">{code.children}</code>
      </pre>
    </div>
  ) : (
    <pre {...props} />
  );
}
