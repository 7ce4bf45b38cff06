import { useContext, useState, type ReactElement, type ReactNode } from 'react';
import { BlockContext } from '../block/context.js';
import type { BlockProps } from '../block/types.js';
import { ErrorBoundary } from './error-boundary.js';
import { hash, Later } from './hydration.js';

interface GuardedProps {
  /** Names the site's component in a warning. */
  culprit: string;
  block: BlockProps;
  /** The post and line; without it, a warning names the page. */
  where?: string;
  fallback: ReactNode;
  /** The element that the fallback is put in. */
  as?: 'div' | 'span';
  children: ReactNode;
}

/** Anything can be thrown, even a value that cannot be made a string. */
function describe(error: unknown): string {
  try {
    return String(error);
  } catch {
    return '';
  }
}

/** Renders a site's component so that, if it throws, only that block falls back. */
export function Guarded({
  culprit,
  block,
  where,
  fallback,
  as: Wrapper = 'div',
  children,
}: GuardedProps): ReactElement {
  const { server } = useContext(BlockContext);
  const key = hash(JSON.stringify([culprit, block.code, block.meta]));
  // The browser must hydrate what the server sent, so it looks for the server's fallback.
  const [failedKey] = useState(() =>
    typeof document !== 'undefined' && document.querySelector(`[data-failed-fence="${key}"]`)
      ? key
      : undefined,
  );

  let hasFailed = failedKey === key;
  const onError = (error: unknown): void => {
    const place = where ?? (server ? server.pathname : location.pathname);
    if (!hasFailed) {
      console.warn(
        `gatsby-plugin-code-fences: ${place}: ${culprit} threw, so the source is shown. ${describe(error)}`,
      );
    }
    hasFailed = true;
  };

  return (
    <>
      {server && <server.DryRender onError={onError}>{children}</server.DryRender>}
      <Later
        render={() =>
          hasFailed ? (
            <Wrapper data-failed-fence={key}>{fallback}</Wrapper>
          ) : (
            <ErrorBoundary resetKey={key} fallback={fallback} onError={onError}>
              {children}
            </ErrorBoundary>
          )
        }
      />
    </>
  );
}
