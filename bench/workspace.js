import { existsSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { postOf, realFences, typicalFences } from '../tests/support/corpus.js';
import { writeFiles } from '../tests/support/gatsby.js';
import { npmInstall, pack, SHARP_OVERRIDE } from '../tests/support/install.js';
import { PEERS, postFile, variantOf } from './variants.js';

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

/** One set of packages for every site, outside the checkout, with the plugin from its tarball. */
export function install() {
  const versionOf = (name) =>
    JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;
  const dependencies = {
    ...PEERS,
    ...Object.fromEntries(SHARED.map((name) => [name, versionOf(name)])),
  };
  writeFiles(ROOT, {
    'package.json': JSON.stringify({ private: true, dependencies, overrides: SHARP_OVERRIDE }),
  });
  rmSync(path.join(ROOT, 'node_modules/gatsby-plugin-code-fences'), {
    recursive: true,
    force: true,
  });
  npmInstall(ROOT, '--no-package-lock', pack(ROOT));
}

/** `count` pages of 20 real fences, of which the first is the typical one; a short page; one with no code. */
export function posts(count, variant) {
  const fences = realFences().filter(({ code }) => code.length < 2000);
  const pages = {
    [postFile(variant, 'prose')]: postOf([]),
    [postFile(variant, 'short')]: postOf(typicalFences().slice(0, 3)),
    [postFile(variant, 'typical')]: postOf(typicalFences()),
  };
  for (let page = 1; page < count; page++) {
    pages[postFile(variant, `post-${page}`)] = postOf(
      Array.from({ length: 20 }, (_, index) => fences[(page * 20 + index) % fences.length]),
    );
  }
  return pages;
}

export function newSite(variant, pages, name = variant) {
  const directory = path.join(ROOT, 'sites', name);
  if (existsSync(directory)) rmSync(directory, { recursive: true });
  writeFiles(directory, { ...variantOf(variant).files, ...pages });
  return directory;
}
