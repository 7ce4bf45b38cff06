import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** The measured languages, under the names that posts give them. */
const NAMES = {
  js: ['js', 'javascript', 'mjs', 'cjs'],
  jsx: ['jsx'],
  ts: ['ts', 'typescript'],
  tsx: ['tsx'],
  bash: ['bash', 'sh', 'shell', 'zsh'],
  json: ['json'],
  css: ['css'],
  vue: ['vue'],
  svelte: ['svelte'],
  astro: ['astro'],
  mdx: ['mdx'],
};
export const LANGUAGES = Object.keys(NAMES);

const FENCE = /^([ \t]*)(`{3,}|~{3,})[ \t]*([\w-]*).*\n([^]*?)^[ \t]*\2[ \t]*$/gm;

/** Each distinct fence in the Markdown files below the folders, as `{ file, language, code }`. */
export function fencesIn(folders) {
  const fences = new Map();
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && /\.mdx?$/.test(entry.name))
      .map((entry) => path.join(entry.parentPath, entry.name)),
  );
  for (const file of files.sort()) {
    const text = readFileSync(file, 'utf8').replace(/\r\n?/g, '\n');
    for (const [, indent, , name, body] of text.matchAll(FENCE)) {
      const language = LANGUAGES.find((each) => NAMES[each].includes(name.toLowerCase()));
      const code = body.replace(new RegExp(`^${indent}`, 'gm'), '').replace(/\n$/, '');
      const key = `${language} ${code}`;
      if (language && code.trim() && !fences.has(key)) fences.set(key, { file, language, code });
    }
  }
  return Array.from(fences.values());
}
