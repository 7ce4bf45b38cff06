import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { BlockView } from '../../core/view/types.js';
import { moduleNode, type TreeNode } from './syntax-tree.js';
import type { CompileSettings, Diagnostic, PostHost } from '../fence/types.js';

/** webpack resolves this to the plugin's own modules, which a site may not be able to see by name. */
export const RUNTIME_ALIAS = '@gatsby-plugin-code-fences';
const BLOCKS_NAME = '_fenceBlocks';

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
  private readonly views: BlockView[] = [];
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

  /** Imports from one of the plugin's modules, and gives the local name. */
  importRuntime(module: string, exported: string): string {
    const key = `${exported} from "${RUNTIME_ALIAS}/${module}.js"`;
    // Capitalised, because JSX takes any other name for an HTML tag.
    if (!this.imports.has(key)) this.imports.set(key, `CodeFences${this.imports.size}`);
    return this.imports.get(key)!;
  }

  /** Gives the source of an ordinary block's props, which stand in the post's table. */
  addBlock(view: BlockView): string {
    return `${BLOCKS_NAME}[${this.views.push(view) - 1}]`;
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

  /** The imports and the table of blocks; nothing for a post without blocks. */
  preamble(): TreeNode[] {
    if (this.views.length === 0) return [];
    const shared = `as:${this.importRuntime('render/block/block', 'Block')},paths:${JSON.stringify(this.paths)}`;
    // One string, which Babel, webpack and the minifier pass over far faster than object literals.
    const views = `JSON.parse(${JSON.stringify(JSON.stringify(this.views))})`;
    const table = `const ${BLOCKS_NAME}=${views}.map(view=>({...view,${shared}}))`;
    const imports = Array.from(this.imports, ([key, local]) =>
      key.replace(/^(\w+) /, `import {$1 as ${local}} `),
    );
    return [moduleNode([...imports, table].join(';'))];
  }

  private countFrontMatter(): number {
    try {
      return Math.max(countLines(readFileSync(this.file, 'utf8')) - countLines(this.source), 0);
    } catch {
      return 0;
    }
  }
}
