/*
 * gatsby-remark-* plugins need Gatsby's nodes, and many make requests or write files, so `check` does
 * not run them. It takes the syntax that they add, and leaves them the languages that they name.
 */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { importFile, requireFrom, type SitePlugin } from './site-config.js';

export interface SubPlugins {
  /** Entries for unified, from each plugin's `setParserPlugins`. */
  parserPlugins: unknown[];
  /** Whether a plugin has this word in its name, or quoted in its options or its code. */
  namesLanguage: (language: string) => boolean;
}

const NO_OWN_CODE = /^(?:\.|node_modules$|(?:__)?(?:tests?|fixtures|examples?)(?:__)?$)/;

function scriptsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return NO_OWN_CODE.test(entry.name) ? [] : scriptsIn(file);
    return entry.isFile() && /\.[cm]?js$/.test(file) ? readFileSync(file, 'utf8') : [];
  });
}

export async function readSubPlugins(plugins: readonly SitePlugin[]): Promise<SubPlugins> {
  const parserPlugins: unknown[] = [];
  const words = new Set<string>();
  for (const { name, resolve, pluginOptions } of plugins) {
    const code = scriptsIn(resolve).join('\n');
    const quoted = (code + JSON.stringify(pluginOptions)).match(/(?<=["'`])[\w+#.-]+(?=["'`])/g);
    for (const word of [...name.split(/[-/]/), ...(quoted ?? [])]) words.add(word.toLowerCase());

    // The others are not loaded, as one such as gatsby-remark-images takes a second.
    if (!code.includes('setParserPlugins')) continue;
    const { setParserPlugins } = (await importFile(requireFrom(resolve).resolve(resolve))) as {
      setParserPlugins?: (options: object) => unknown[];
    };
    parserPlugins.push(...(setParserPlugins?.(pluginOptions) ?? []));
  }
  return { parserPlugins, namesLanguage: (language) => words.has(language.toLowerCase()) };
}
