import { attributeOf } from '../../core/info/meta.js';
import { quote } from '../../core/problem.js';
import type { CompiledBlock } from '../fence/compile-fences.js';
import { importsOf, type LiveFence } from '../fence/live-fence.js';
import type { Post } from '../fence/post.js';
import type { Fence } from '../fence/read-fence.js';
import { LIVE_MODULES, RUNTIME_ALIAS } from '../package.js';
import { relativeSpecifier } from '../paths.js';
import { objectSource } from './syntax-tree.js';
import type { MdxPost } from './post-module.js';

/** The source of what `Pre` gets for a fence: the component to render, and its props. */
export async function blockSource(block: CompiledBlock, mdx: MdxPost): Promise<string> {
  const ordinary = mdx.module.addBlock(block.view, block.features);
  const special = objectSource(await rendererOf(block, mdx));
  return special === '{}' ? ordinary : `Object.assign({},${ordinary},${special})`;
}

/** The component that renders a fence in place of `Block`, and its further props, as source. */
async function rendererOf(
  { fence, custom, live }: CompiledBlock,
  mdx: MdxPost,
): Promise<Record<string, string>> {
  if (live) return liveSource(fence, live, mdx);
  if (!custom) return {};
  const specifier = relativeSpecifier(mdx.directory, custom.component);
  return {
    as: mdx.module.importRuntime('render/custom-fences/custom-fence', 'ConfiguredFence'),
    custom: objectSource(
      {
        requireFence: `()=>require(${JSON.stringify(specifier)})`,
        // Parsed, not written as a literal, in which a key named `__proto__` would act.
        data: custom.json && `JSON.parse(${JSON.stringify(custom.json)})`,
      },
      { where: mdx.post.locate(fence.line) },
    ),
  };
}

/** What Gatsby's webpack can load. */
const LOADABLE = /\.(?:[cm]?[jt]sx?|json|ya?ml|mdx|css|svg|png|jpe?g|gif|webp|avif|ico)$/i;
/** Gatsby takes these out of a page's module. */
const GATSBY_NAMES = ['graphql', 'Head'];

const lazily = (specifier: string): string => `import(${JSON.stringify(specifier)})`;

/** The source of a live block's component, and of its `LiveSetup`. */
async function liveSource(
  fence: Fence,
  live: LiveFence,
  mdx: MdxPost,
): Promise<{ as: string; live: string }> {
  const { isScript, indent, grammarId, hidden } = live;
  const { files, areAllFound } = await resolveImports(isScript ? importsOf(fence) : [], mdx);
  const specifiers = Array.from(files.keys());
  const isPrerendered = wantsPrerender(fence, mdx.post);
  // A missing import has been reported, and running the example would report it twice.
  const runsOnServer = isPrerendered && areAllFound;
  const loads = [
    lazily(`${RUNTIME_ALIAS}/${LIVE_MODULES[isScript ? 'script' : 'playground']}`),
    fence.info.widgets ? lazily(`${RUNTIME_ALIAS}/${LIVE_MODULES.widgets}`) : 'undefined',
    // A module that fails is an error in the block, which the reader can edit away.
    ...specifiers.map((specifier) => `${lazily(specifier)}.catch((e)=>new Error(e))`),
  ];
  // Gatsby also strips a page's query and `config`, whatever they are called, hence the `typeof`.
  const names = mdx.bindings
    .filter((name) => !GATSBY_NAMES.includes(name))
    .map((name) => `...(typeof ${name}!=="undefined"&&{${name}})`);
  const bindings = isScript ? `()=>({${names.join()}})` : undefined;

  const version = mdx.bundler.isHot ? mdx.module.define('Date.now()') : undefined;

  // Without prerendering the server shows the static block, so its bundle is spared all of this.
  const code = mdx.bundler.isServer
    ? runsOnServer && { bindings, Prerender: prerenderSource(fence, live, files, mdx) }
    : { load: `()=>Promise.all([${loads.join()}])`, bindings, version };
  const compiled = mdx.bundler.isServer ? undefined : live.compiled;
  const where = mdx.post.locate(fence.line);
  return {
    as: isPrerendered
      ? mdx.module.importRuntime('render/live-block/prerendered-block', 'PrerenderedBlock')
      : mdx.module.importRuntime('render/live-block/live-block', 'LiveBlock'),
    live: objectSource(code || {}, {
      where,
      indent,
      grammarId,
      needsEval: isScript,
      specifiers,
      hidden,
      compiled,
    }),
  };
}

/** `files` holds the resolved file of each specifier that can be imported. */
async function resolveImports(
  imports: ReturnType<typeof importsOf>,
  { post, bundler, directory }: MdxPost,
): Promise<{ files: Map<string, string>; areAllFound: boolean }> {
  const files = new Map<string, string>();
  for (const { specifier, line } of imports) {
    const file = await bundler.resolve(directory, specifier);
    if (file && LOADABLE.test(file) && !specifier.includes('!')) {
      files.set(specifier, file);
      bundler.noteLiveImport?.(specifier, post.locate(line));
    } else {
      post.report(
        'live-import',
        line,
        `The live block cannot import ${quote(specifier)}. Install it, or give a module's path relative to the post.`,
      );
    }
  }
  return { files, areAllFound: imports.every(({ specifier }) => files.has(specifier)) };
}

/** Gatsby's webpack externals, which it matches by specifier and not by file. */
const EXTERNAL = /^react-dom\//;

const onDemand = (request: string): string => `()=>require(${JSON.stringify(request)})`;

/** Only the site can switch prerendering on. A fence can switch it off. */
const wantsPrerender = ({ info }: Fence, post: Post): boolean =>
  post.settings.prerendersLive && attributeOf(info.meta, 'prerender') !== false;

/**
 * The source of a live block's `Prerender`. Modules are required, so that they load under its guard,
 * and by their files, so that a package with two builds gives the one that the page imports.
 */
function prerenderSource(
  fence: Fence,
  { isScript }: LiveFence,
  files: ReadonlyMap<string, string>,
  { post, bundler, module, directory }: MdxPost,
): string {
  const imports = Array.from(files, ([specifier, file]): [string, string] => {
    const request = EXTERNAL.test(specifier) ? specifier : relativeSpecifier(directory, file);
    bundler.noteLiveImport?.(request, post.locate(fence.line));
    return [specifier, onDemand(request)];
  });
  const sources = objectSource(
    {
      subject: onDemand(
        `${RUNTIME_ALIAS}/gatsby/prerender/${isScript ? 'script' : 'playground'}.js`,
      ),
      siteScope: isScript ? onDemand(`${RUNTIME_ALIAS}/live/site/live-scope.js`) : undefined,
      imports: objectSource(Object.fromEntries(imports)),
      moduleCache: 'require.cache',
    },
    { isIncluded: fence.derivation !== undefined },
  );
  return `${module.importRuntime('gatsby/prerender/prerender', 'prerenderer')}(${sources})`;
}
