// Preloaded into the Gatsby of each site in .scratch, to spare it work that no test looks at. What a
// build publishes stays the same. Gatsby has no settings for this, so two modules are wrapped as they
// load. If one of them moves, builds only get slower.
const { createHash } = require('node:crypto');
const { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const Module = require('node:module');
const path = require('node:path');

const SITE = process.cwd();
const ROOT = path.join(__dirname, '../..');
const digest = (text) => createHash('sha256').update(text).digest('hex');

let folder;
/** Does `work` once for all sites and runs that have the same inputs and the same packages. */
async function remembered(inputs, work) {
  folder ??= path.join(
    ROOT,
    '.scratch/compiled',
    digest(readFileSync(path.join(ROOT, 'package-lock.json'))),
  );
  const file = path.join(folder, digest(JSON.stringify(inputs).replaceAll(SITE, '')));
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const result = await work();
  // Renamed into place, so that no other build reads half of it.
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${file}-${process.pid}`, JSON.stringify(result));
  renameSync(`${file}-${process.pid}`, file);
  return result;
}

/** Every site has Babel compile the same packages. Its own files are always compiled afresh. */
function shareBabel(transform) {
  const browsers = require('gatsby/dist/utils/browserslist').getBrowsersList(SITE);
  return Object.assign(
    (source, options) =>
      options.filename.startsWith(SITE + path.sep)
        ? transform(source, options)
        : remembered([source, options, browsers], () => transform(source, options)),
    transform,
  );
}

/** Many chunks, such as React's and the editor's, come out the same in every site. */
function shareTerser({ options }) {
  const minify = options.minimizer.implementation;
  // A worker would get the function as text, without what it closes over.
  options.parallel = false;
  options.minimizer.implementation = Object.assign(
    (files, map, ...settings) =>
      remembered([files, Boolean(map), settings], () => minify(files, map, ...settings)),
    minify,
  );
}

/**
 * To notice an upgrade, webpack's cache resolves every module that Gatsby and the loaders import.
 * With this, it watches only what the plugin, the site and its own copies of packages import.
 */
function trustInstalledPackages(compiler) {
  compiler.hooks.afterCompile.tap('tests', ({ buildDependencies }) => {
    for (const file of [...buildDependencies]) {
      if (file.startsWith(path.join(ROOT, 'node_modules'))) buildDependencies.delete(file);
    }
  });
}

function quicken(config) {
  config.optimization?.minimizer
    ?.filter((plugin) => plugin.constructor.name === 'TerserPlugin')
    .forEach(shareTerser);
  config.plugins.push(trustInstalledPackages);
  return process.env.NO_WEBPACK_CACHE ? { ...config, cache: false } : config;
}

const load = Module._load;
Module._load = function (request, parent, ...rest) {
  const loaded = load.call(this, request, parent, ...rest);
  if (request === './transform' && parent.filename.includes('babel-loader'))
    return shareBabel(loaded);
  if (request === '../utils/webpack.config')
    return async (...args) => quicken(await loaded(...args));
  return loaded;
};
