import { builtinModules } from 'node:module';
import type TypeScript from 'typescript';

const NODE_NAMES = new RegExp(
  String.raw`["']node:|\b(?:from|import)[ (]*["'](?:${builtinModules.join('|')})["']|` +
    String.raw`\b(?:process\.|require\(|module\.exports|Buffer\b|NodeJS\.|__dirname|__filename)`,
);

/** What we add to Twoslash's defaults. A block's own flags come on top. */
export function compilerOptionsFor(
  code: string,
  ts: typeof TypeScript,
  hasNodeTypes: () => boolean,
): TypeScript.CompilerOptions {
  return {
    jsx: ts.JsxEmit.ReactJSX,
    // Some values of `module` allow only their own way to resolve.
    moduleResolution: /^\/\/\s?@module:\s?(?!es|preserve)\w/im.test(code)
      ? undefined
      : ts.ModuleResolutionKind.Bundler,
    resolveJsonModule: true,
    // TypeScript 5 would load all of `@types`, and Node's make `setTimeout` wrong for a browser.
    types: NODE_NAMES.test(code) && hasNodeTypes() ? ['node'] : [],
  };
}
