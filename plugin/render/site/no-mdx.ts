/* Stands in for @mdx-js/react in a site that has only Markdown. */
const NO_COMPONENTS = {};

export const useMDXComponents = (): object => NO_COMPONENTS;
