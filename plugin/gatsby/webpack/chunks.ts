/* Splits the production bundle so that a page loads only the code that it uses, and loads it once. */
import path from 'node:path';
import type { Chunk, Compiler, Module, RuleSetRule } from 'webpack';
import { entryFile, packageName, RUNTIME_ALIAS, runtimeDirectory } from '../../compiler/package.js';
import { leaveOutOf, PRIORITY, splitSharedChunks } from '../internals/gatsby-chunks.js';

/** The modules that every page with a block needs. */
export const BLOCK_MODULES = [
  'core/labels',
  'core/view/runs',
  'core/view/tree',
  'render/block/block',
  'render/block/context',
  'render/block/frame',
  'render/block/listing',
  'render/dom/add-styles',
  'render/dom/copy',
];

const isOurFile = (file: string | null | undefined): boolean =>
  file?.startsWith(runtimeDirectory) === true;

function addCacheGroup({ options }: Compiler, name: string, group: object): void {
  const { splitChunks } = options.optimization;
  if (splitChunks) splitChunks.cacheGroups = { ...splitChunks.cacheGroups, [name]: group };
}

/**
 * Puts the static block into one chunk that pages share. It is too small for Gatsby to do so, which
 * would copy it into every page's chunk: fetched again on each page, and minified again for each.
 */
export function shareBlockChunk(compiler: Compiler): void {
  const files = BLOCK_MODULES.map((name) => path.join(runtimeDirectory, `${name}.js`));
  addCacheGroup(compiler, 'codeFences', {
    name: 'code-fences',
    chunks: 'async',
    test: (module: Module) => files.includes(module.nameForCondition() ?? ''),
    minSize: 0,
    // A file of its own compresses less well, which only pays once several pages share it.
    minChunks: 10,
    priority: PRIORITY.aboveCommons,
  });
}

const isLoadedByUs = (chunk: Chunk): boolean =>
  Array.from(chunk.groupsIterable).some(({ origins }) =>
    origins.some(
      ({ module, request }) =>
        request?.startsWith(RUNTIME_ALIAS) || isOurFile(module?.nameForCondition()),
    ),
  );

/** Otherwise a `jsx live` block would load the libraries of `md live` too. */
export const keepLazyChunksApart = (compiler: Compiler): void =>
  splitSharedChunks(compiler, isLoadedByUs);

/** In a site with classic JSX, only lazy libraries such as the playground's need the JSX runtime. */
export const keepJsxRuntimeLazy = (compiler: Compiler): void =>
  leaveOutOf(compiler, 'framework', (file) => /jsx-runtime/.test(path.basename(file)));

/**
 * Gatsby loads on every page what is in as many chunks as the site has templates. A Markdown blog has
 * so few that the modules which our lazy chunks share would count.
 */
export function keepOursOutOfCommons(compiler: Compiler): void {
  leaveOutOf(compiler, 'commons', isOurFile);
  addCacheGroup(compiler, 'codeFencesLazy', {
    test: (module: Module) => isOurFile(module.nameForCondition()),
    chunks: 'async',
    minChunks: 2,
    priority: PRIORITY.aboveShared,
  });
}

/** Rules that keep unused parts of libraries out of live blocks. */
export const LEAN_RULES: RuleSetRule[] = [
  // react-live imports the highlighter for an editor that we do not use.
  { test: /prism-react-renderer[\\/]dist/, sideEffects: false },
  // acorn-jsx would `require` a second build of the parser that live blocks import.
  {
    test: /[\\/]acorn-jsx[\\/]/,
    resolve: {
      conditionNames: ['import'],
      byDependency: { commonjs: { conditionNames: ['import'] } },
    },
  },
];

const ENTRY_FILES = ['gatsby-browser.js', 'gatsby-ssr.js'].map(entryFile);

/**
 * Gatsby gives this type to a linked package, and to those that it searches for queries. Any other
 * would get webpack's stricter rules for imports, so our code would depend on how it was installed.
 */
export const MODULE_TYPE_RULE: RuleSetRule = {
  test: /\.js$/,
  include: [runtimeDirectory, ...ENTRY_FILES],
  type: 'javascript/auto',
};

/**
 * Our modules, and those that we write in `siteModules`, are ready for browsers no older than our CSS
 * needs. Gatsby's Babel would take time and memory to make them larger.
 */
export const skipBabel =
  (siteModules: string) =>
  (compiler: Compiler): void => {
    const isReady = (file = ''): boolean =>
      isOurFile(file) || ENTRY_FILES.includes(file) || path.dirname(file) === siteModules;
    compiler.hooks.normalModuleFactory.tap(packageName, (factory) => {
      factory.hooks.afterResolve.tap(packageName, ({ createData }) => {
        if (isReady(createData.resource)) createData.loaders = [];
      });
    });
  };
