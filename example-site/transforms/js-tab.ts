import type { FenceTransform } from 'gatsby-plugin-code-fences';
import { format } from 'prettier';
import { transform } from 'sucrase';

/** Gives a TypeScript fence that has the attribute `withJs` a second tab, without the types. */
const addJsTab: FenceTransform = async ({ info, language, meta, code }) => {
  if (!meta.withJs || !/^(ts|tsx|typescript)$/.test(language)) return undefined;
  const hasJsx = language === 'tsx';
  const stripped = transform(code, {
    transforms: hasJsx ? ['typescript', 'jsx'] : ['typescript'],
    jsxRuntime: 'preserve',
    disableESTransforms: true,
    keepUnusedImports: true,
  });
  const title = typeof meta.title === 'string' ? meta.title.replace(/\.ts(x?)$/, '.js$1') : '';
  return [
    { info: `${info} tab=TypeScript` },
    {
      info: `${hasJsx ? 'jsx' : 'js'} tab=JavaScript title=${JSON.stringify(title)}`,
      code: await format(stripped.code, { parser: 'babel', singleQuote: true }),
    },
  ];
};

export default addJsTab;
