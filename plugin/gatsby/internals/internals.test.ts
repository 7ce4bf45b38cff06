/* Checks what this folder assumes against the installed packages, so that an update which breaks it fails here. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { temporaryFolder } from '../../../tests/support/render-post.js';
import { setUpTransformer } from '../../../tests/support/transformer.js';
import { BLOCK_MODULES } from '../webpack/chunks.js';
import { PRIORITY } from './gatsby-chunks.js';
import { leaveQuerySearch } from './gatsby-dependents.js';
import { createPostQueue } from '../markdown/post-queue.js';
import { joinTransformer, wrapResolvers, transformerParser } from './gatsby-transformer-remark.js';
import { actsForAll, MARKDOWN, PLUGIN, stateOf } from './gatsby.js';
import { cachedDataOf, calledSpecifierOf, moduleOf, usesImport } from './webpack.js';

const installed = (file) => readFileSync(path.join('node_modules', file), 'utf8');

describe('gatsby', () => {
  const entry = {};
  const state = {
    flattenedPlugins: [{ name: PLUGIN, pluginOptions: entry }],
    config: {},
    program: { directory: '/site' },
    pages: new Map(),
    components: new Map(),
  };
  const read = (changes) => stateOf({ store: { getState: () => ({ ...state, ...changes }) } });

  test.each(Object.keys(state))('a store without %s stops the build with a message', (key) => {
    expect(read({})).toEqual(state);
    expect(() => read({ [key]: undefined })).toThrow(`this version of gatsby: \`${key}\``);
  });

  test('a copy of our options stops the build, where no hook would do anything', () => {
    expect(actsForAll(state, entry)).toBe(true);
    expect(() => actsForAll(state, { ...entry })).toThrow('this version of gatsby');
  });

  // These are set only in a running Gatsby, so its source has to tell.
  test.each([
    ['gatsby-cli/lib/create-cli.js', 'process.env.gatsby_executing_command = command'],
    ['gatsby-worker/dist/index.js', 'GATSBY_WORKER_ID: '],
    ['gatsby/dist/utils/worker/pool.js', 'GATSBY_WORKER_POOL_WORKER: '],
    ['gatsby/dist/utils/webpack.config.js', 'envObject.BUILD_STAGE = '],
    ['gatsby/dist/redux/reducers/components.js', '.serverData = '],
    ['gatsby/dist/redux/reducers/components.js', '.config = '],
  ])('%s has `%s`', (file, text) => {
    expect(installed(file).includes(text)).toBe(true);
  });

  test('its search for queries passes over our package, and no other', async () => {
    const dependencies = { 'gatsby-before': '1', [PLUGIN]: '1', 'gatsby-after': '1' };
    const names = Object.keys(dependencies);
    const directory = temporaryFolder({
      'package.json': JSON.stringify({ dependencies }),
      ...Object.fromEntries(names.map((name) => [`node_modules/${name}/package.json`, '{}'])),
    });
    const site = { program: { directory } };
    jest.doMock('gatsby/dist/redux', () => ({ store: { getState: () => site } }));
    const { getGatsbyDependents } = jest.requireActual('gatsby/dist/utils/gatsby-dependents');
    const searched = async () => (await getGatsbyDependents()).map(({ name }) => name).sort();
    const onFailure = jest.fn();

    expect(await searched()).toEqual(names.sort());
    // `gatsby develop` calls the hook again after a save.
    for (let call = 0; call < 2; call++) {
      await leaveQuerySearch(site, () => jest.requireActual, onFailure);
      expect(await searched()).toEqual(['gatsby-after', 'gatsby-before']);
    }
    expect(onFailure).not.toHaveBeenCalled();
  });

  test('without that list the build goes on, and says why it is slower', async () => {
    const onFailure = jest.fn();
    await leaveQuerySearch(state, () => () => ({}), onFailure);
    expect(onFailure.mock.calls).toEqual([[expect.stringContaining('slows each build')]]);
  });

  test('the cache groups have the names, tests and priorities that we build on', () => {
    const source = installed('gatsby/dist/utils/webpack.config.js');
    // The groups before these are for `gatsby develop`.
    const config = source.slice(source.indexOf('const splitChunks = {'));
    const group = (name) => new RegExp(`^( +)${name}: \\{\\n[^]*?^\\1\\}`, 'm').exec(config)[0];
    const priorityOf = (name) => Number(/priority: (\d+)/.exec(group(name))[1]);
    expect(group('framework')).toContain('test: module =>');
    expect(group('commons')).not.toContain('test');
    expect(group('shared')).toContain('name(module, chunks)');
    const { aboveShared, aboveCommons } = PRIORITY;
    const order = [priorityOf('shared'), aboveShared, priorityOf('commons'), aboveCommons];
    expect(order).toEqual([...new Set(order)].sort((a, b) => a - b));
  });
});

describe(MARKDOWN, () => {
  const resolve = path.resolve('node_modules', MARKDOWN);
  const content = '# Title\n\nText';
  const post = { id: 'a', internal: { content, contentDigest: 'digest' } };

  test('it calls our sub-plugin last, and again for every field when our key changes', async () => {
    const calls = [];
    const pluginOptions = { plugins: [{ name: 'other', module: () => void calls.push('other') }] };
    joinTransformer({ flattenedPlugins: [{ name: MARKDOWN, pluginOptions }] }, () => {
      calls.push('ours');
    });
    const { fields } = await setUpTransformer(pluginOptions);
    let key, resolvers;
    const intermediateSchema = { getType: () => ({ getFields: () => fields }) };
    const createResolvers = ({ MarkdownRemark }) => (resolvers = MarkdownRemark);
    wrapResolvers({ createResolvers, intermediateSchema }, () => key, createPostQueue());

    // `wordCount` reads the source, and calls no sub-plugin.
    for (const name of Object.keys(fields).filter((each) => each !== 'wordCount')) {
      const args = { format: 'PLAIN', pruneLength: 140 };
      const info = { originalResolver: fields[name].resolve };
      for (const [version, expected] of [
        [1, ['other', 'ours']],
        [1, []],
        [2, ['other', 'ours']],
      ]) {
        key = `${name} ${version}`;
        await resolvers[name].resolve(post, args, {}, info);
        expect([key, calls.splice(0)]).toEqual([key, expected]);
      }
    }
  });

  test('its parser is found, or the build says that it is not', () => {
    const state = { flattenedPlugins: [{ name: MARKDOWN, resolve }] };
    expect(transformerParser(state, createRequire)(content).children).toHaveLength(2);
    expect(() => transformerParser(state, () => () => ({}))).toThrow(`version of ${MARKDOWN}`);
  });
});

test('webpack tells a loader its module, and a module how it imports', async () => {
  const context = temporaryFolder({
    'post.js': `import { MDXProvider } from './a.js'; MDXProvider(); import('./b.js'); require('./c.js');`,
    'a.js': 'export function MDXProvider() {}',
    'b.js': '',
    'c.js': '',
  });
  const webpack = jest.requireActual('webpack');
  const compiler = webpack({
    context,
    mode: 'none',
    entry: './post.js',
    output: { path: context },
  });
  compiler.hooks.compilation.tap('test', (compilation) => {
    webpack.NormalModule.getCompilationHooks(compilation).loader.tap('test', (loader, module) => {
      cachedDataOf(moduleOf(loader)).file = path.basename(module.resource);
    });
  });
  const { modules, moduleGraph } = (await promisify(compiler.run.bind(compiler))()).compilation;
  const moduleFor = (file) => [...modules].find((module) => module.buildInfo?.file === file);
  const callsOf = (file) =>
    [...moduleGraph.getIncomingConnections(moduleFor(file))].flatMap(
      ({ dependency }) => calledSpecifierOf(dependency) ?? [],
    );
  expect(['a.js', 'b.js', 'c.js'].map(callsOf)).toEqual([[], ['./b.js'], ['./c.js']]);
  const users = [...modules].filter((module) => usesImport(module, 'MDXProvider'));
  expect(users.map(({ buildInfo }) => buildInfo.file)).toEqual(['post.js']);
});

test.each(BLOCK_MODULES)("the shared chunk's %s exists", (name) => {
  expect(['ts', 'tsx'].some((extension) => existsSync(`plugin/${name}.${extension}`))).toBe(true);
});
