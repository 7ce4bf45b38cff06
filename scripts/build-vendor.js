// Bundles the few dependencies that would add hundreds of packages to a site, with their licences.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

/** These are devDependencies. The source imports them by name, and `dist` from `FOLDER`. */
const VENDORED = ['react-markdown', 'remark-gfm', 'hast-util-properties-to-mdx-jsx-attributes'];
const FOLDER = 'dist/esm/vendor';

const IMPORT = new RegExp(
  String.raw`(?<=\b(?:from |import\(|require\()")(?:${VENDORED.join('|')})(?=")`,
  'g',
);

const packageOf = (file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)[0];

function idOf(folder) {
  const { name, version } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  return `${name} ${version}`;
}

/**
 * Gatsby's older unified holds the top of node_modules, so npm nests many copies of the newer one's
 * parts. Given the `inputs` of a first pass, this sends every import of a version to the same copy.
 */
function oneCopyOfEach(inputs) {
  const folders = Array.from(new Set(Object.keys(inputs).map(packageOf))).sort();
  const copies = new Map(folders.map((folder) => [idOf(folder), folder]));
  const targets = new Map();
  for (const [importer, { imports }] of Object.entries(inputs)) {
    for (const { path: file, original } of imports.filter(({ external }) => !external)) {
      const copy = file.replace(packageOf(file), (folder) => copies.get(idOf(folder)));
      targets.set(`${path.resolve(importer)} ${original}`, path.resolve(copy));
    }
  }
  return {
    name: 'one-copy-of-each',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^[@\w]/ }, ({ importer, path: name }) => ({
        path: targets.get(`${importer} ${name}`),
      })),
  };
}

function licenceOf(folder) {
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${idOf(folder)} has no licence file, so it cannot be bundled.`);
  return `${idOf(folder)}\n\n${readFileSync(path.join(folder, file), 'utf8').trim()}\n`;
}

function redirectImports() {
  for (const name of readdirSync('dist', { recursive: true })) {
    if (!name.endsWith('.js')) continue;
    const file = path.join('dist', name);
    const folder = path.relative(path.dirname(file), FOLDER).replaceAll(path.sep, '/');
    const source = readFileSync(file, 'utf8');
    const redirected = source.replace(
      IMPORT,
      `${folder.startsWith('.') ? '' : './'}${folder}/$&.js`,
    );
    if (redirected !== source) writeFileSync(file, redirected);
  }
}

/** Runs once the plugin's own modules are in `dist`. */
export async function buildVendor() {
  redirectImports();
  const options = {
    entryPoints: Object.fromEntries(VENDORED.map((name) => [name, name])),
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    // One copy serves the browser and the server. The entity decoder differs between them, as a
    // browser needs no table, so the site's bundler must choose it.
    platform: 'neutral',
    mainFields: ['module', 'main'],
    external: ['react', 'decode-named-character-reference'],
    // Gatsby gives a module of over 160 kB a chunk of its own, whose name goes into every page.
    minify: true,
    banner: { js: '// Third-party code: see LICENSES.txt in this folder.' },
    metafile: true,
  };
  const { inputs } = (await build({ ...options, write: false })).metafile;
  const { metafile } = await build({ ...options, plugins: [oneCopyOfEach(inputs)] });
  const packages = Object.values(metafile.outputs)
    .flatMap((output) => Object.keys(output.inputs))
    .map(packageOf);
  const licences = Array.from(new Set(packages), licenceOf).sort();
  writeFileSync(path.join(FOLDER, 'LICENSES.txt'), licences.join(`\n${'-'.repeat(72)}\n\n`));
}
