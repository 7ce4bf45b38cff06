import assert from 'node:assert';
import { MDXProvider } from '@mdx-js/react';
import { createContext } from 'react';
import { renderToString } from 'react-dom/server';
import { faultsIn } from '../../plugin/gatsby/prerender/fault-report.js';
import { prerenderer } from '../../plugin/gatsby/prerender/prerender.js';
import * as script from '../../plugin/gatsby/prerender/script.js';
import { BlockContext } from '../../plugin/render/block/context.js';
import { PrerenderedBlock } from '../../plugin/render/live-block/prerendered-block.js';

const Theme = createContext('none');

/** Renders a block whose fence is on `line` of post.mdx, as the server would. */
export function prerender(
  code,
  { imports = {}, components = {}, moduleCache = {}, grammarId = 'jsx', line = 10 } = {},
) {
  const sources = {
    subject: () => script,
    siteScope: () => ({ default: { Theme } }),
    imports,
    moduleCache,
  };
  const live = {
    where: `post.mdx:${line}`,
    grammarId,
    needsEval: true,
    Prerender: prerenderer(sources),
  };
  const page = renderToString(
    <BlockContext.Provider value={{ labels: {}, server: { pathname: '/', styles: new Set() } }}>
      <MDXProvider components={components}>
        <Theme.Provider value="site">
          <PrerenderedBlock code={code} language="jsx" paths={[]} live={live} />
          <Theme.Consumer>{(theme) => <footer>{theme}</footer>}</Theme.Consumer>
        </Theme.Provider>
      </MDXProvider>
    </BlockContext.Provider>,
  );
  assert.match(page, /<pre [^]*<footer>site<\/footer>$/);
  const [, preview, logs] =
    /"gatsby-code-preview">([^]*)<\/div><div class="gatsby-code-console"[^>]*>([^]*)<\/div><\/div><\/div>/.exec(
      page,
    ) ?? [];
  return { preview, logs, faults: faultsIn(Buffer.from(page)) };
}
