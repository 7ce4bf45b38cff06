import path from 'node:path';
import { npmInstall, pack, runIn } from '../support/install.js';
import { describeCleanSite } from './clean-site.js';
import { describeMarkdownSite } from './markdown-site.js';

let tarball;
beforeAll(() => {
  tarball = pack(path.resolve('.scratch/package'));
});

test('publint finds nothing', () => {
  expect(runIn('.', 'npx', 'publint', '--strict', tarball)).toContain('All good!');
});

test('arethetypeswrong finds nothing', () => {
  expect(runIn('.', 'npx', 'attw', '--no-definitely-typed', tarball)).toContain(
    'No problems found',
  );
});

describeCleanSite('npm, React 18, @mdx-js/react 2, gatsby-config.js, classic JSX', {
  react: '18',
  mdxReact: '2',
  configFile: 'gatsby-config.js',
  jsxRuntime: 'classic',
  install: (directory) => npmInstall(directory, tarball),
});

describeMarkdownSite('npm, plain Markdown, a deferred page', (directory) =>
  npmInstall(directory, tarball),
);
