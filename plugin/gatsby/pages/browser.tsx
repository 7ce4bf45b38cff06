import { MDXProvider } from '@mdx-js/react';
import type { ReactElement, ReactNode } from 'react';
import { Pre } from '../../render/block/pre.js';

const components = { pre: Pre };

/** Gatsby mounts this a second time for `Head`, so it must have no DOM and no effects. */
export function wrapRootElement({ element }: { element: ReactNode }): ReactElement {
  return <MDXProvider components={components}>{element}</MDXProvider>;
}
