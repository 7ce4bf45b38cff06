import { temporaryFolder } from '../../tests/support/render-post.js';
import { onPreInit } from './hooks.js';

function start(plugins, mdxReact) {
  const directory = temporaryFolder({
    'node_modules/@mdx-js/react/package.json': JSON.stringify({ version: mdxReact }),
  });
  const flattenedPlugins = Object.entries(plugins).map(([name, version]) => ({ name, version }));
  flattenedPlugins.push({ name: 'gatsby-plugin-code-fences', pluginOptions: {} });
  const panic = (message) => {
    throw new Error(message);
  };
  const [config, pages, components] = [{}, new Map(), new Map()];
  const getState = () => ({ flattenedPlugins, program: { directory }, config, pages, components });
  return onPreInit({ store: { getState }, reporter: { panic } });
}

test('MDX 1 gets one sentence, with both packages to install', () =>
  expect(start({ 'gatsby-plugin-mdx': '3.20.0' }, '1.6.22')).rejects.toThrow(
    /^gatsby-plugin-code-fences needs gatsby-plugin-mdx .*3\.20\.0.* and @mdx-js\/react .*1\.6\.22.*: run ".* gatsby-plugin-mdx@5 @mdx-js\/react@2"\.$/,
  ));

test('a site without MDX hears of its old transformer alone', () =>
  expect(start({ 'gatsby-transformer-remark': '4.11.0' }, '1.6.22')).rejects.toThrow(
    /\(4\.11\.0 is installed\): run "\w+ \w+ gatsby-transformer-remark@6"\.$/,
  ));
