import { transform } from 'sucrase';

/** Compiles as react-live does, but without the rewrites that `needsOwnCompile` lists. */
export const compileAsItIs = (source: string): string =>
  transform(source, {
    transforms: ['jsx', 'imports'],
    jsxPragma: '__react.createElement',
    jsxFragmentPragma: '__react.Fragment',
    production: true,
    disableESTransforms: true,
  }).code;
