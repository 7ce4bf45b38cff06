import { quote } from '../../core/problem.js';
import type { LiveFence } from '../fence/compile-fences.js';
import { importsOf } from '../fence/live-imports.js';
import type { Fence } from '../fence/read-fence.js';
import { LIVE_MODULES, RUNTIME_ALIAS } from '../package.js';
import { prerenderSource, wantsPrerender } from './prerender-source.js';
import { objectSource } from './syntax-tree.js';
import type { MdxPost } from './types.js';

/** What Gatsby's webpack can load. */
const LOADABLE = /\.(?:[cm]?[jt]sx?|json|ya?ml|mdx|css|svg|png|jpe?g|gif|webp|avif|ico)$/i;
/** Gatsby takes these out of a page's module. */
const GATSBY_NAMES = ['graphql', 'Head'];

const lazily = (specifier: string): string => `import(${JSON.stringify(specifier)})`;

/** The source of a live block's component, and of its `LiveSetup`. */
export async function liveSource(
  fence: Fence,
  live: LiveFence,
  mdx: MdxPost,
): Promise<{ as: string; live: string }> {
  const { isScript, indent, grammarId } = live;
  const { files, areAllFound } = await resolveImports(isScript ? importsOf(fence) : [], mdx);
  const specifiers = Array.from(files.keys());
  const isPrerendered = wantsPrerender(fence, mdx.post);
  // A missing import has had its warning, and the example could only fail for it again.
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

  // Without prerendering the server shows the static block, so its bundle is spared all of this.
  const code = mdx.host.isServer
    ? runsOnServer && { bindings, Prerender: prerenderSource(fence, live, files, mdx) }
    : { load: `()=>Promise.all([${loads.join()}])`, bindings };
  const where = mdx.post.locate(fence.line);
  return {
    as: isPrerendered
      ? mdx.module.importRuntime('render/live-block/prerendered-block', 'PrerenderedBlock')
      : mdx.module.importRuntime('render/live-block/live-block', 'LiveBlock'),
    live: objectSource(code || {}, { where, indent, grammarId, needsEval: isScript, specifiers }),
  };
}

/** Gives the files by specifier. */
async function resolveImports(
  imports: ReturnType<typeof importsOf>,
  { post, host, directory }: MdxPost,
): Promise<{ files: Map<string, string>; areAllFound: boolean }> {
  const files = new Map<string, string>();
  for (const { specifier, line } of imports) {
    const file = await host.resolve(directory, specifier);
    if (file && LOADABLE.test(file) && !specifier.includes('!')) {
      files.set(specifier, file);
      host.noteLiveImport(specifier, post.locate(line));
    } else {
      post.complain(
        'warning',
        line,
        `The live block cannot import ${quote(specifier)}. Install it, or give a module's path relative to the post.`,
      );
    }
  }
  return { files, areAllFound: imports.every(({ specifier }) => files.has(specifier)) };
}
