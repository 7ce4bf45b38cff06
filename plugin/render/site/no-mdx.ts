/* Stands in for @mdx-js/react in a site that has only Markdown. */
import type { ReactNode } from 'react';

const NO_COMPONENTS = {};

export const MDXProvider = ({ children }: { children: ReactNode }): ReactNode => children;
export const useMDXComponents = (): object => NO_COMPONENTS;
