import { transform } from 'sucrase';

/** react-live's compile step, less the rewrites that `needsOwnCompile` describes. */
export const compileAsItIs = (source: string): string =>
  transform(source, {
    transforms: ['jsx', 'imports'],
    jsxPragma: '__react.createElement',
    jsxFragmentPragma: '__react.Fragment',
    production: true,
    disableESTransforms: true,
  }).code;
