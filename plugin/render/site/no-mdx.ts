/* Stands in for our provider and for @mdx-js/react, in a site that has only Markdown. */
import type { ReactNode } from 'react';

const NO_COMPONENTS = {};

export const wrapRootElement = ({ element }: { element: ReactNode }): ReactNode => element;
export const useMDXComponents = (): object => NO_COMPONENTS;
