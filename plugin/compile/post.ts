import { readFileSync } from 'node:fs';
import path from 'node:path';
import { moduleNode, type TreeNode } from './syntax-tree.js';
import type { CompileSettings, Diagnostic, PostHost } from './types.js';

/** webpack resolves this to the plugin's own modules, which a site may not be able to see by name. */
export const RUNTIME_ALIAS = '@gatsby-plugin-code-fences';
export const PATHS_NAME = '_fencePaths';

export const withSlashes = (file: string): string => file.split(path.sep).join('/');

/** An import specifier that holds no path of the build machine. */
export function relativeSpecifier(fromDirectory: string, file: string): string {
  const relative = withSlashes(path.relative(fromDirectory, file));
  return relative.startsWith('../') || path.isAbsolute(relative) ? relative : `./${relative}`;
}

const countLines = (text: string): number => text.split(/\r\n?|\n/).length;

/** One MDX file while it is compiled: what it must import, and what is wrong with it. */
export class Post {
  /** The token paths that all of its blocks share. */
  readonly paths: string[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly imports = new Map<string, string>();
  private frontMatterLines: number | undefined;

  constructor(
    readonly file: string,
    /** Without front matter. */
    readonly source: string,
    /** The names that its own imports and exports declare. */
    readonly bindings: readonly string[],
    readonly settings: CompileSettings,
    readonly host: PostHost,
  ) {}

  /** Gives the local name of an import. */
  importName(specifier: string, exported: string): string {
    const key = `${exported} from ${JSON.stringify(specifier)}`;
    // Capitalised, because JSX takes any other name for an HTML tag.
    if (!this.imports.has(key)) this.imports.set(key, `CodeFences${this.imports.size}`);
    return this.imports.get(key)!;
  }

  importRuntime(module: string, exported: string): string {
    return this.importName(`${RUNTIME_ALIAS}/${module}.js`, exported);
  }

  /** `file:line`, for a line of `source`. */
  locate(line: number | undefined): string {
    const file = withSlashes(path.relative(this.settings.siteDirectory, this.file));
    if (line === undefined) return file;
    this.frontMatterLines ??= this.countFrontMatter();
    return `${file}:${line + this.frontMatterLines}`;
  }

  complain(severity: Diagnostic['severity'], line: number | undefined, message: string): void {
    this.diagnostics.push({ severity, message: `${this.locate(line)}: ${message}` });
  }

  /** The imports and the table of paths; nothing for a post without blocks. */
  preamble(): TreeNode[] {
    if (this.imports.size === 0) return [];
    const imports = Array.from(this.imports, ([key, local]) =>
      key.replace(/^(\w+) /, `import {$1 as ${local}} `),
    );
    return [
      moduleNode([...imports, `const ${PATHS_NAME}=${JSON.stringify(this.paths)}`].join(';')),
    ];
  }

  private countFrontMatter(): number {
    try {
      return Math.max(countLines(readFileSync(this.file, 'utf8')) - countLines(this.source), 0);
    } catch {
      return 0;
    }
  }
}
