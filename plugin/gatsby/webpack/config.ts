import type { CreateWebpackConfigArgs } from 'gatsby';
import { codeVersion, RUNTIME_ALIAS, runtimeDirectory } from '../../compiler/package.js';
import { findPeer, peerDirectories } from '../../compiler/peers.js';
import { markdownModules } from '../markdown/browser-modules.js';
import { stateOf } from '../internals/gatsby.js';
import { sessionOf } from '../session.js';
import {
  keepJsxRuntimeLazy,
  keepLazyChunksApart,
  keepOursOutOfCommons,
  LEAN_RULES,
  MODULE_TYPE_RULE,
  shareBlockChunk,
  skipBabel,
} from './chunks.js';
import { emitGrammarAssets } from './grammar-assets.js';
import { findProviderFiles, NO_PROVIDER, shareMdxReact } from './mdx-react.js';
import { emitMermaidAssets, importMermaidFromAssets } from './mermaid-assets.js';
import { rethrowModuleErrors } from './module-errors.js';
import { siteModulesDirectory, writeGrammarsOnDemand, writeSiteModules } from './site-modules.js';
import { cacheVersionPlugin, compileStepPlugin } from './webpack-plugin.js';

export async function onCreateWebpackConfig(args: CreateWebpackConfigArgs): Promise<void> {
  const { actions, reporter, stage, getNodesByType } = args;
  const session = sessionOf(args);
  const { hasMdx, hasMarkdown, providerFiles, options } = session;
  const site = await session.compiler();
  const { siteDirectory } = site.settings;
  const [isServer, isBuild] = [stage.endsWith('html'), stage.startsWith('build')];

  // In `gatsby develop`, or through a transform, a post may come to use anything.
  const posts = (): string[] | undefined =>
    isBuild && site.settings.transforms.length === 0
      ? getNodesByType('MarkdownRemark').map(({ internal }) => internal.content ?? '')
      : undefined;
  const siteModules = siteModulesDirectory(site, isServer);
  const forMarkdown =
    hasMarkdown && !isServer ? markdownModules(site.settings, posts(), siteModules) : {};

  const hasOwnFences = Object.values(options.fences ?? {}).some(
    (fence) => typeof fence !== 'boolean',
  );
  const mermaid = findPeer('mermaid', peerDirectories(siteDirectory));
  actions.setWebpackConfig({
    resolve: {
      alias: {
        [RUNTIME_ALIAS]: runtimeDirectory,
        ...(!hasMdx && NO_PROVIDER),
        ...writeSiteModules(site, isServer, forMarkdown),
      },
    },
    module: { rules: [...LEAN_RULES, MODULE_TYPE_RULE] },
    plugins: [
      { apply: skipBabel(siteModules) },
      hasOwnFences && { apply: rethrowModuleErrors },
      mermaid && { apply: importMermaidFromAssets(mermaid) },
      shareMdxReact(siteDirectory, hasMdx),
      // webpack takes our modules for unchanged while our version number is.
      cacheVersionPlugin(hasMdx ? site.fingerprint : codeVersion()),
      hasMdx && compileStepPlugin(site, session, reporter, { name: stage, isServer, isBuild }),
      hasMdx && findProviderFiles(siteDirectory, providerFiles),
      isBuild && { apply: shareBlockChunk },
      isBuild && { apply: keepLazyChunksApart },
      isBuild && !hasMdx && { apply: keepOursOutOfCommons },
      isBuild &&
        !isServer &&
        stateOf(args).config.jsxRuntime !== 'automatic' && { apply: keepJsxRuntimeLazy },
      { apply: isServer ? writeGrammarsOnDemand(site) : emitGrammarAssets },
      mermaid && !isServer && { apply: emitMermaidAssets(mermaid) },
    ].filter(Boolean),
  });
}
