/* Stands in for `gatsby/pages/browser.tsx` in a site that has only Markdown. */
import type { ReactNode } from 'react';

export const wrapRootElement = ({ element }: { element: ReactNode }): ReactNode => element;
