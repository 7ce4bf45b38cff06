import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** The measured languages by Shiki's names, each with the other names that posts give it. */
const NAMES = {
  js: ['javascript', 'mjs', 'cjs'],
  jsx: [],
  ts: ['typescript'],
  tsx: [],
  bash: ['sh', 'shell', 'zsh'],
  json: [],
  yaml: ['yml'],
  toml: [],
  css: [],
  html: [],
  xml: [],
  python: ['py'],
  ruby: ['rb'],
  php: [],
  java: [],
  csharp: ['cs', 'c#'],
  cpp: ['c++'],
  go: ['golang'],
  rust: ['rs'],
  sql: [],
  docker: ['dockerfile'],
  vue: [],
  svelte: [],
  astro: [],
  mdx: [],
};
export const LANGUAGES = Object.keys(NAMES);

const LANGUAGE_OF_NAME = new Map(
  LANGUAGES.flatMap((language) => [language, ...NAMES[language]].map((name) => [name, language])),
);

const FENCE = /^([ \t]*)(`{3,}|~{3,})[ \t]*([\w#+-]*).*\n([^]*?)^[ \t]*\2[ \t]*$/gm;

/** Each distinct fence in the Markdown files below the folders, as `{ file, language, code, hash }`. */
function fencesIn(folders) {
  const fences = new Map();
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && /\.mdx?$/.test(entry.name))
      .map((entry) => path.join(entry.parentPath, entry.name)),
  );
  for (const file of files.sort()) {
    const text = readFileSync(file, 'utf8').replace(/\r\n?/g, '\n');
    for (const [, indent, , name, body] of text.matchAll(FENCE)) {
      const language = LANGUAGE_OF_NAME.get(name.toLowerCase());
      const code = body.replace(new RegExp(`^${indent}`, 'gm'), '').replace(/\n$/, '');
      if (!language || !code.trim()) continue;
      const hash = createHash('sha256').update(`${language} ${code}`).digest('hex');
      if (!fences.has(hash)) fences.set(hash, { file, language, code, hash });
    }
  }
  return Array.from(fences.values());
}

const MAX_FENCES = 500;

/**
 * The fences of each language in one half of the corpus, `tuning` or `held-out`. Grammars are fixed
 * against the first and measured on the second. A fence's hash decides its half and its rank.
 */
export function sampleOf(folders, half) {
  const fences = fencesIn(folders)
    .filter(({ hash }) => hash.at(-1) < '8' === (half === 'tuning'))
    .sort((a, b) => a.hash.localeCompare(b.hash));
  return LANGUAGES.map((language) => [
    language,
    fences.filter((fence) => fence.language === language).slice(0, MAX_FENCES),
  ]).filter(([, own]) => own.length);
}
