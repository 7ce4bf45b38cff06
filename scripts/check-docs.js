/*
 * Checks the docs: every script in them against the built package's types, and every link within
 * the repository. Run it with the pages to check, or with none for all.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { createProcessor } from '@mdx-js/mdx';
import ts from 'typescript';
import { visit } from 'unist-util-visit';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PLUGIN = 'gatsby-plugin-code-fences';
const OPTIONS_TYPE = `import('${PLUGIN}').CodeFencesOptions`;

const COMPILER_OPTIONS = {
  strict: true,
  allowJs: true,
  checkJs: true,
  // Gatsby's default is the classic runtime, under which JSX needs `React` in scope.
  jsx: ts.JsxEmit.React,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // Otherwise the examples without an import would share their names.
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ['node'],
  skipLibCheck: true,
  noEmit: true,
};

function nodesOf(page, ...types) {
  const nodes = [];
  const tree = createProcessor({ format: 'md' }).parse(readFileSync(page, 'utf8'));
  visit(tree, types, (node) => void nodes.push(node));
  return nodes;
}

/** A part of a gatsby-config is put in the place that its start implies. No line moves. */
function completeConfig(code) {
  const start = code.replace(/^(?:\s*\/\/.*)*\s*/, '');
  if (/^\{\s*resolve:/.test(start)) return `void [${code}\n];`;
  if (start.startsWith('plugins:')) return `void {${code}\n};`;
  if (start.startsWith('options:')) return `void { resolve: '${PLUGIN}', ${code}\n};`;
  if (/^\w+:/.test(start)) return `void { resolve: '${PLUGIN}', options: {${code}\n}};`;
  return code;
}

/** Gatsby's types allow any options, so those in an entry for this plugin are given ours. */
function typeOptions(code, file) {
  const found = [];
  const search = (node) => {
    if (ts.isObjectLiteralExpression(node)) {
      const named = (key) => node.properties.find(({ name }) => name?.text === key);
      if (named('resolve')?.initializer?.text === PLUGIN && named('options'))
        found.push(named('options'));
    }
    ts.forEachChild(node, search);
  };
  search(ts.createSourceFile(file, code, ts.ScriptTarget.Latest));
  return found.reduceRight((text, property) => {
    const { pos, end } = property.initializer ?? property;
    const key = property.initializer ? '' : 'options:';
    const typed = /\.[cm]?tsx?$/.test(file)
      ? `(${text.slice(pos, end)}) satisfies ${OPTIONS_TYPE}`
      : `/** @satisfies {${OPTIONS_TYPE}} */ (${text.slice(pos, end)})`;
    return `${text.slice(0, pos)}${key} ${typed}${text.slice(end)}`;
  }, code);
}

/**
 * The scripts of the pages, as files that exist only for TypeScript. Each page is a site inside the
 * repository, where the package's name leads to `dist`. A fence inside another is not a node.
 */
function examplesOf(pages) {
  const examples = new Map();
  for (const [index, page] of pages.entries()) {
    for (const { lang, meta, value, position } of nodesOf(page, 'code')) {
      const language = /^(?:[cm]?[jt]s|[jt]sx|javascript|typescript)\b/i.exec(lang ?? '')?.[0];
      if (!language) continue;
      const { line } = position.start;
      const extension = language.toLowerCase().replace(/ava|ype|cript/g, '');
      const [, name = `example.${extension}`] =
        /\btitle=["']?([\w./-]+\.[cm]?[jt]sx?)\b/.exec(meta ?? '') ??
        /^\/\/ ([\w./-]+\.[cm]?[jt]sx?)\b/.exec(value) ??
        [];
      let file = path.posix.join(ROOT.replaceAll('\\', '/'), `.examples/${index}`, name);
      if (examples.has(file)) file = file.replace(/\.\w+$/, `-${line}$&`);
      examples.set(file, { page, line, code: typeOptions(completeConfig(value), file) });
    }
  }
  return examples;
}

function typeFaults(examples) {
  const disk = ts.createCompilerHost(COMPILER_OPTIONS);
  const host = Object.assign(ts.createCompilerHost(COMPILER_OPTIONS), {
    getCurrentDirectory: () => ROOT,
    fileExists: (file) => examples.has(file) || disk.fileExists(file),
    directoryExists: (folder) => folder.includes('/.examples') || disk.directoryExists(folder),
    readFile: (file) => examples.get(file)?.code ?? disk.readFile(file),
  });
  const program = ts.createProgram([...examples.keys()], COMPILER_OPTIONS, host);
  const diagnostics = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  for (const name of examples.keys()) {
    const file = program.getSourceFile(name);
    diagnostics.push(
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    );
  }
  return diagnostics.map(({ file, start, code, messageText }) => {
    const message = `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    const example = examples.get(file?.fileName);
    if (!example) return message;
    const line = example.line + 1 + file.getLineAndCharacterOfPosition(start).line;
    return `${example.page}:${line}: ${message}`;
  });
}

const textOf = (node) => node.value ?? node.children?.map(textOf).join('') ?? '';

/** The ids that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  nodesOf(page, 'heading').map((heading) =>
    textOf(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function linkFaults(pages) {
  const anchors = {};
  return pages.flatMap((page) =>
    nodesOf(page, 'link', 'image', 'definition').flatMap(({ url, position }) => {
      if (/^[a-z]+:/.test(url)) return [];
      const [name, anchor] = url.split('#');
      const target = name ? path.join(path.dirname(page), name) : page;
      const exists =
        existsSync(target) && (!anchor || (anchors[target] ??= anchorsOf(target)).includes(anchor));
      return exists ? [] : `${page}:${position.start.line}: The link to ${url} leads nowhere.`;
    }),
  );
}

const pagesIn = (folder) =>
  readdirSync(path.join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => path.relative('.', path.join(ROOT, folder, name)));

if (!existsSync(path.join(ROOT, 'dist/esm/index.d.ts'))) {
  console.error('The package has no types yet. Run "npm run build".');
  process.exit(2);
}
const pages = process.argv.length > 2 ? process.argv.slice(2) : ['.', 'docs'].flatMap(pagesIn);
const examples = examplesOf(pages);
const faults = [...typeFaults(examples), ...linkFaults(pages)];
for (const fault of faults) console.log(fault);
console.log(`Pages: ${pages.length}. Examples: ${examples.size}. Faults: ${faults.length}.`);
process.exitCode = faults.length > 0 ? 1 : 0;
