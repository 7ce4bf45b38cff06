import type { FenceTransform } from 'gatsby-plugin-code-fences';
import { format } from 'prettier';

/** Formats a fence that has the attribute `format`. */
const formatFence: FenceTransform = async ({ language, meta, code }) => {
  if (!meta.format) return undefined;
  return { code: await format(code, { filepath: `fence.${language}`, singleQuote: true }) };
};

export default formatFence;
