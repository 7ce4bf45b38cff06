import type { CreateWebpackConfigArgs } from 'gatsby';
import { markdownModules } from '../markdown/browser-modules.js';
import { RUNTIME_ALIAS, runtimeDirectory } from '../package.js';
import { emitGrammarAssets } from '../webpack/grammar-assets.js';
import { LEAN_RULES, shareBlockChunk, skipBabel } from '../webpack/lean-bundles.js';
import { findProviderFiles, shareMdxReact } from '../webpack/mdx-react.js';
import { emitMermaidAssets, importMermaidFromAssets } from '../webpack/mermaid-assets.js';
import { rethrowModuleErrors } from '../webpack/module-errors.js';
import { siteModulesDirectory, writeSiteModules } from '../webpack/site-modules.js';
import { compileStepPlugin } from '../webpack/webpack-plugin.js';
import { sessionOf } from './session.js';

export async function onCreateWebpackConfig(args: CreateWebpackConfigArgs): Promise<void> {
  const { actions, reporter, stage, getNodesByType } = args;
  const { hasMdx, hasMarkdown, warnings, providerFiles, options, ...session } = sessionOf(args);
  const site = await session.site();
  const { siteDirectory } = site.compile;
  const [isServer, isBuild] = [stage.endsWith('html'), stage.startsWith('build')];
  // While an author types in `gatsby develop`, a half-written fence must not take the page away.
  const isStrict = options.strict === true && isBuild;

  // In `gatsby develop` a post may come to use anything.
  const posts = (): string[] | undefined =>
    isBuild
      ? getNodesByType('MarkdownRemark').map(({ internal }) => internal.content ?? '')
      : undefined;
  const forMarkdown =
    hasMarkdown && !isServer
      ? markdownModules(site.compile, posts(), siteModulesDirectory(site, isServer))
      : {};

  actions.setWebpackConfig({
    resolve: {
      alias: {
        [RUNTIME_ALIAS]: runtimeDirectory,
        ...writeSiteModules(site, isServer, forMarkdown),
      },
    },
    module: { rules: LEAN_RULES },
    plugins: [
      { apply: skipBabel },
      { apply: rethrowModuleErrors },
      { apply: importMermaidFromAssets },
      shareMdxReact(siteDirectory, hasMdx),
      hasMdx && compileStepPlugin(site, reporter, warnings, { isStrict, isServer, isBuild }),
      hasMdx && findProviderFiles(siteDirectory, providerFiles),
      isBuild && { apply: shareBlockChunk },
      !isServer && { apply: emitGrammarAssets },
      !isServer && { apply: emitMermaidAssets },
    ].filter(Boolean),
  });
}
