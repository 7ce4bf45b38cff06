import path from 'node:path';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { exceededLimit } from '../../core/block/limits.js';
import { quote } from '../../core/problem.js';
import { RUNTIME_ALIAS, type Post } from './post.js';
import type { Fence } from './read-fence.js';
import { objectSource } from './syntax-tree.js';
import type { Renderer } from '../fence/types.js';

const SCRIPT_GRAMMARS = ['javascript', 'jsx', 'typescript', 'tsx'];
const IMPORT =
  /^[ \t]*import\s*(?!\s*type\s+[\w{*])(?:[\w$*{},\s]{1,2000}?\bfrom\s*)?(["'])([^"'\n]+)\1/gm;
/** What Gatsby's webpack can load. */
const LOADABLE = /\.(?:[cm]?[jt]sx?|json|ya?ml|mdx|css|svg|png|jpe?g|gif|webp|avif|ico)$/i;
/** Gatsby takes these out of a page's module. */
const GATSBY_NAMES = ['graphql', 'Head'];

export async function liveRenderer(fence: Fence, post: Post): Promise<Renderer | undefined> {
  const { info, code, line } = fence;
  const grammarId = grammarIdOf(info.language, post.settings.languages) ?? '';
  const isScript = SCRIPT_GRAMMARS.includes(grammarId);
  if (!isScript && grammarId !== 'markdown') {
    post.complain(
      'warning',
      line,
      `A ${quote(info.language)} block cannot be live. Use js, jsx, ts, tsx or md, or remove \`live\`.`,
    );
    return undefined;
  }
  if (exceededLimit(code)) return undefined;

  const specifiers = isScript ? await resolvableImports(fence, post) : [];
  const lazily = (specifier: string): string => `import(${JSON.stringify(specifier)})`;
  const loads = [
    lazily(
      `${RUNTIME_ALIAS}/${isScript ? 'live/script/script-view' : 'live/playground/markdown-view'}.js`,
    ),
    info.widgets ? lazily(`${RUNTIME_ALIAS}/live/editor/widgets/live-widgets.js`) : 'undefined',
    // A module that fails is an error in the block, which the reader can edit away.
    ...specifiers.map((specifier) => `${lazily(specifier)}.catch((e)=>new Error(e))`),
  ];
  // Gatsby also strips a page's query and `config`, whatever they are called, hence the `typeof`.
  const bindings = post.bindings
    .filter((name) => !GATSBY_NAMES.includes(name))
    .map((name) => `...(typeof ${name}!=="undefined"&&{${name}})`);

  // The server shows the static block, so its bundle is spared the editor.
  const inBrowser = post.host.isServer
    ? {}
    : {
        load: `()=>Promise.all([${loads.join()}])`,
        bindings: isScript ? `()=>({${bindings.join()}})` : undefined,
      };
  return {
    as: post.importRuntime('render/live-block/live-block', 'LiveBlock'),
    live: objectSource(inBrowser, {
      where: post.locate(line),
      indent: info.indent ?? post.settings.liveIndent,
      grammarId,
      needsEval: isScript,
      specifiers,
    }),
  };
}

async function resolvableImports({ code, line, isIncluded }: Fence, post: Post): Promise<string[]> {
  const specifiers = new Set<string>();
  for (const { 2: specifier = '', index } of code.matchAll(IMPORT)) {
    if (specifier === 'react') continue;
    const file = await post.host.resolve(path.dirname(post.file), specifier);
    const importLine = line && line + (isIncluded ? 0 : code.slice(0, index).split('\n').length);
    if (file && LOADABLE.test(file) && !specifier.includes('!')) {
      specifiers.add(specifier);
      post.host.noteLiveImport(specifier, post.locate(importLine));
    } else {
      post.complain(
        'warning',
        importLine,
        `The live block cannot import ${quote(specifier)}. Install it, or give a module's path relative to the post.`,
      );
    }
  }
  return Array.from(specifiers);
}
