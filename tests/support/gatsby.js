import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';

/** Keeps Gatsby and the plugin off the network. */
export const OFFLINE_ENV = {
  CI: 'true',
  GATSBY_TELEMETRY_DISABLED: '1',
  GATSBY_FEEDBACK_DISABLED: '1',
  GATSBY_ADAPTERS_MANIFEST: 'module.exports = []',
  NO_UPDATE_NOTIFIER: '1',
  CODE_FENCES_OFFLINE: '1',
};

/** An environment with these options for Node, after those that the caller has set. */
export const withNodeOptions = (options) => ({
  NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${options}`,
});

/** The test sites. Inside the checkout, so that they find its packages. */
export const SITES = path.resolve('.scratch/sites');

/** Installed sites and the benchmark's are elsewhere, and are built just as a user's would be. */
function speedUpsFor(directory) {
  if (!directory.startsWith(SITES + path.sep)) return {};
  const preload = JSON.stringify(path.resolve('tests/support/quick-webpack.cjs'));
  // A larger young heap has Node collect garbage less often.
  return withNodeOptions(`--require ${preload} --max-semi-space-size=64`);
}

export function writeFiles(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(directory, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** Starts the Gatsby that `directory` has installed. `done` resolves to its exit code. */
export function startGatsby(directory, args, env = {}) {
  const cli = createRequire(path.join(directory, 'package.json')).resolve('gatsby/cli.js');
  const inherited = Object.entries(process.env).filter(([name]) => !/^(NODE_ENV|JEST_)/.test(name));
  const child = spawn(process.execPath, [cli, ...args], {
    cwd: directory,
    env: { ...Object.fromEntries(inherited), ...OFFLINE_ENV, ...speedUpsFor(directory), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    // A group of its own, so that stopping it stops its workers.
    detached: true,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  const done = new Promise((resolve) => child.on('close', resolve));
  return {
    pid: child.pid,
    done,
    output: () => stripVTControlCharacters(output),
    stop() {
      if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
      return done;
    },
  };
}

/** `cache: false` spares a test site that is built only once the writing of webpack's cache. */
export async function tryBuild(directory, { args = [], env, cache = true } = {}) {
  const gatsby = startGatsby(directory, ['build', ...args], {
    ...env,
    ...(!cache && { NO_WEBPACK_CACHE: '1' }),
  });
  return { code: await gatsby.done, output: gatsby.output() };
}

/** Gives the build's output, and throws it when the build fails. */
export async function build(directory, options) {
  const { code, output } = await tryBuild(directory, options);
  if (code !== 0) throw new Error(`gatsby build failed in ${directory}:\n${output}`);
  return output;
}

/** The files of the smallest site with MDX pages, whose config lists `plugins` (source code) last. */
export function minimalSite(plugins, files) {
  return {
    'package.json': '{ "name": "site", "private": true, "dependencies": { "gatsby": "*" } }',
    'gatsby-config.js': `module.exports = { plugins: [
      { resolve: 'gatsby-source-filesystem', options: { name: 'pages', path: __dirname + '/src/pages' } },
      ${plugins}
    ] };`,
    ...files,
  };
}

/** The files of the smallest site with a page for each Markdown file in `posts`, and these plugins. */
export function markdownSite(plugins, files, { deferred = '' } = {}) {
  return {
    'package.json': '{ "name": "site", "private": true, "dependencies": { "gatsby": "*" } }',
    'gatsby-config.js': `module.exports = { plugins: [
      { resolve: 'gatsby-source-filesystem', options: { name: 'posts', path: __dirname + '/posts' } },
      ${plugins}
    ] };`,
    'gatsby-node.js': `exports.createPages = async ({ graphql, actions }) => {
      const { data } = await graphql('{ allMarkdownRemark { nodes { id parent { ... on File { name } } } } }');
      for (const { id, parent: { name } } of data.allMarkdownRemark.nodes) {
        const component = __dirname + '/src/post.js';
        actions.createPage({ path: '/' + name + '/', component, context: { id }, defer: name === '${deferred}' });
      }
    };`,
    'src/post.js': `import { graphql } from 'gatsby';
      import * as React from 'react';
      export default function Post({ data }) { return <main dangerouslySetInnerHTML={{ __html: data.markdownRemark.html }} />; }
      export const query = graphql\`query ($id: String!) { markdownRemark(id: { eq: $id }) { html } }\`;`,
    // Without these, Gatsby itself complains in the console.
    'src/pages/404.js': 'export default function NotFound() { return null; }',
    'static/favicon.ico': '',
    ...files,
  };
}
