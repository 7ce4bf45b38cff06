import { quote } from '../../core/problem.js';
import type { LiveFence } from '../fence/compile-fences.js';
import { importsOf } from '../fence/live-imports.js';
import type { Fence } from '../fence/read-fence.js';
import { LIVE_MODULES, RUNTIME_ALIAS } from '../package.js';
import { objectSource } from './syntax-tree.js';
import type { MdxPost } from './types.js';

/** What Gatsby's webpack can load. */
const LOADABLE = /\.(?:[cm]?[jt]sx?|json|ya?ml|mdx|css|svg|png|jpe?g|gif|webp|avif|ico)$/i;
/** Gatsby takes these out of a page's module. */
const GATSBY_NAMES = ['graphql', 'Head'];

const lazily = (specifier: string): string => `import(${JSON.stringify(specifier)})`;

/** The source of a live block's `LiveSetup`. */
export async function liveSource(fence: Fence, live: LiveFence, mdx: MdxPost): Promise<string> {
  const { isScript, indent, grammarId } = live;
  const specifiers = isScript ? await resolvableImports(fence, mdx) : [];
  const loads = [
    lazily(`${RUNTIME_ALIAS}/${LIVE_MODULES[isScript ? 'script' : 'playground']}`),
    fence.info.widgets ? lazily(`${RUNTIME_ALIAS}/${LIVE_MODULES.widgets}`) : 'undefined',
    // A module that fails is an error in the block, which the reader can edit away.
    ...specifiers.map((specifier) => `${lazily(specifier)}.catch((e)=>new Error(e))`),
  ];
  // Gatsby also strips a page's query and `config`, whatever they are called, hence the `typeof`.
  const bindings = mdx.bindings
    .filter((name) => !GATSBY_NAMES.includes(name))
    .map((name) => `...(typeof ${name}!=="undefined"&&{${name}})`);

  // The server shows the static block, so its bundle is spared the editor.
  const inBrowser = mdx.host.isServer
    ? {}
    : {
        load: `()=>Promise.all([${loads.join()}])`,
        bindings: isScript ? `()=>({${bindings.join()}})` : undefined,
      };
  const where = mdx.post.locate(fence.line);
  return objectSource(inBrowser, { where, indent, grammarId, needsEval: isScript, specifiers });
}

async function resolvableImports(
  fence: Fence,
  { post, host, directory }: MdxPost,
): Promise<string[]> {
  const specifiers = new Set<string>();
  for (const { specifier, line } of importsOf(fence)) {
    const file = await host.resolve(directory, specifier);
    if (file && LOADABLE.test(file) && !specifier.includes('!')) {
      specifiers.add(specifier);
      host.noteLiveImport(specifier, post.locate(line));
    } else {
      post.complain(
        'warning',
        line,
        `The live block cannot import ${quote(specifier)}. Install it, or give a module's path relative to the post.`,
      );
    }
  }
  return Array.from(specifiers);
}
