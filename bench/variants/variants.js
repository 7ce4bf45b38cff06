import { MARKDOWN_VARIANTS } from './markdown.js';
import { MDX_VARIANTS } from './mdx.js';

const listed = (variants, common) =>
  Object.entries(variants).map(([name, variant]) => ({
    name,
    infoOf: ({ language }) => language,
    ...common,
    ...variant,
  }));

/**
 * Each has the `files` of its site, the `features` that its pages must show, its own spelling of a
 * fence's info string, and the name of its `baseline`: the same site with no highlighter.
 */
export const VARIANTS = [
  ...listed(MDX_VARIANTS, { baseline: 'none', fileOf: (post) => `src/pages/${post}.mdx` }),
  ...listed(MARKDOWN_VARIANTS, { baseline: 'markdown-none', fileOf: (post) => `posts/${post}.md` }),
];

export function variantOf(name) {
  const variant = VARIANTS.find((each) => each.name === name);
  if (variant) return variant;
  const names = VARIANTS.map((each) => each.name).join(', ');
  throw new Error(`There is no variant "${name}". Choose from ${names}.`);
}

/** The variants of these names and their baselines, in the order of the tables. */
export function withBaselines(names) {
  const wanted = new Set(names.flatMap((name) => [name, variantOf(name).baseline]));
  return VARIANTS.filter(({ name }) => wanted.has(name));
}
