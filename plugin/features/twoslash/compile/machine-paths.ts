import { realpathSync } from 'node:fs';
import path from 'node:path';
import { withSlashes } from '../../../compiler/paths.js';

/** The compiler names a module by its full path, which must not reach a page. */
export function withoutMachinePaths(siteDirectory: string): (text: string) => string {
  const replacements: [folder: string, shown: string][] = [];
  for (const site of new Set([siteDirectory, realpathSync(siteDirectory)])) {
    for (let folder = site; folder !== path.dirname(folder); folder = path.dirname(folder)) {
      replacements.push([withSlashes(folder), withSlashes(path.relative(site, folder)) || '.']);
    }
  }
  replacements.sort(([a], [b]) => b.length - a.length);

  // A path is quoted after one of these words. Elsewhere, `"/home/x"` is the author's own string.
  const QUOTED_PATH =
    /(?<=(?:import\(|\b(?:module|namespace|file|at|to|from|in) |^|\. )['"]{1,2})(?:[a-z]:)?\/[^'"\n]*/gi;
  return (text) =>
    text.replace(QUOTED_PATH, (file) => {
      const [folder, shown] = replacements.find(([each]) => file.startsWith(`${each}/`)) ?? [];
      const relative = folder ? shown! + file.slice(folder.length) : file;
      return relative.replace(/^.*\/node_modules\//, '');
    });
}
