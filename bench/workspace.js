import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { writeFiles } from '../tests/support/gatsby.js';
import { npmInstall, pack, SHARP_OVERRIDE } from '../tests/support/install.js';
import { PEERS } from './variants/peers.js';

const ROOT = path.join(tmpdir(), 'code-fences-bench');
const SHARED = [
  'gatsby',
  'gatsby-plugin-mdx',
  'gatsby-source-filesystem',
  'gatsby-transformer-remark',
  '@mdx-js/react',
  'react',
  'react-dom',
];
const PLUGIN = 'gatsby-plugin-code-fences';
/** Holds the hash of the tarball that is installed. */
const PLUGIN_STAMP = `node_modules/${PLUGIN}/.stamp`;

export const hashOf = (content) => createHash('sha256').update(content).digest('hex');

export function dependencies() {
  const versionOf = (name) =>
    JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;
  return { ...PEERS, ...Object.fromEntries(SHARED.map((name) => [name, versionOf(name)])) };
}

/** Gatsby would follow them to the other variants' plugins, which a real site has not installed. */
function forgetDevDependencies() {
  const file = `node_modules/${PLUGIN}/package.json`;
  const manifest = JSON.parse(readFileSync(path.join(ROOT, file), 'utf8'));
  writeFiles(ROOT, { [file]: JSON.stringify({ ...manifest, devDependencies: {} }) });
}

/** One set of packages for every site, outside the checkout, with the plugin from its tarball. */
export function install() {
  const manifest = { private: true, dependencies: dependencies(), overrides: SHARP_OVERRIDE };
  writeFiles(ROOT, { 'package.json': JSON.stringify(manifest) });
  rmSync(path.dirname(path.join(ROOT, PLUGIN_STAMP)), { recursive: true, force: true });
  const tarball = pack(ROOT);
  npmInstall(ROOT, '--no-package-lock', '--prefer-offline', tarball);
  forgetDevDependencies();
  writeFiles(ROOT, { [PLUGIN_STAMP]: hashOf(readFileSync(tarball)) });
}

export function installedPlugin() {
  const stamp = path.join(ROOT, PLUGIN_STAMP);
  if (existsSync(stamp)) return readFileSync(stamp, 'utf8');
  throw new Error(`Nothing is installed in ${ROOT}. Run the benchmark without --skip-install.`);
}

export const siteDirectory = (part, variant) => path.join(ROOT, part, variant.name);

/** Lists the packages that the files name, as a real site does: Gatsby searches those for queries. */
function manifestOf(files) {
  const quoted = Object.values(files).join().split(/['"]/);
  const names = [PLUGIN, ...SHARED, ...Object.keys(PEERS)].filter(
    (name) => name === 'gatsby' || quoted.includes(name),
  );
  const listed = Object.fromEntries(names.map((name) => [name, '*']));
  return JSON.stringify({ name: 'site', private: true, dependencies: listed });
}

export function newSite(part, variant, pages) {
  const directory = siteDirectory(part, variant);
  rmSync(directory, { recursive: true, force: true });
  writeFiles(directory, { ...variant.files, 'package.json': manifestOf(variant.files), ...pages });
  return directory;
}
