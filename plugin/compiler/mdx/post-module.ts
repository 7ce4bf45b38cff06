/*
 * Writes a post's fences into its module. Where possible a fence is one function call, which has a
 * fifth of the syntax nodes of JSX, and so takes less time in Babel, webpack and the minifier.
 */
import type { BlockView } from '../../core/view/types.js';
import { FENCE_PROP } from '../../render/block/fence-prop.js';
import type { Post } from '../fence/post.js';
import { featureModule, RUNTIME_ALIAS } from '../package.js';
import type { Bundler } from './bundler.js';
import { onlyClassOf, providedPre } from './fence-element.js';
import { expressionNode, moduleNode, type MdxNode } from './syntax-tree.js';

/** One MDX file while it is compiled. */
export interface MdxPost {
  post: Post;
  directory: string;
  module: PostModule;
  /** The names that its own imports and exports declare. */
  bindings: readonly string[];
  bundler: Bundler;
}

const BLOCKS_NAME = '_fenceBlocks';

/** What the compiler adds to the top of a post's module: imports, and a table of its blocks. */
export class PostModule {
  /** The source of the first block's props. */
  readonly firstBlock = `${BLOCKS_NAME}[0]`;
  private readonly views: (BlockView & { features?: number[] })[] = [];
  /** The local names of the features that its blocks use. */
  private readonly features: string[] = [];
  private readonly imports = new Map<string, string>();
  private readonly constants = new Map<string, string>();

  /** Imports from one of the plugin's modules, and gives the local name. */
  importRuntime(module: string, exported: string): string {
    return this.importFrom(`${RUNTIME_ALIAS}/${module}.js`, exported);
  }

  importFrom(specifier: string, exported: string): string {
    const key = `${exported} from "${specifier}"`;
    // Capitalised, because JSX takes any other name for an HTML tag.
    if (!this.imports.has(key)) this.imports.set(key, `CodeFences${this.imports.size}`);
    return this.imports.get(key)!;
  }

  /** Gives the name of a constant with this source. */
  define(source: string): string {
    if (!this.constants.has(source)) this.constants.set(source, `_fence${this.constants.size}`);
    return this.constants.get(source)!;
  }

  /** Gives the source of an ordinary block's props, which stand in the table. */
  addBlock(view: BlockView, featureNames: readonly string[]): string {
    const features = featureNames.map((name) => {
      const local = this.importRuntime(featureModule(name), name);
      return this.features.includes(local)
        ? this.features.indexOf(local)
        : this.features.push(local) - 1;
    });
    return `${BLOCKS_NAME}[${this.views.push(features.length ? { ...view, features } : view) - 1}]`;
  }

  /** Nothing for a post without blocks. */
  preamble(paths: readonly string[]): MdxNode[] {
    if (this.views.length === 0) return [];
    const shared = `as:${this.importRuntime('render/block/block', 'Block')},paths:${JSON.stringify(paths)}`;
    // One string, which Babel, webpack and the minifier pass over far faster than object literals.
    const views = `JSON.parse(${JSON.stringify(JSON.stringify(this.views))})`;
    const features = this.features.length
      ? `,features:view.features&&view.features.map(index=>[${this.features.join()}][index])`
      : '';
    const table = `const ${BLOCKS_NAME}=${views}.map(view=>({...view,${shared}${features}}))`;
    const imports = Array.from(this.imports, ([key, local]) =>
      key.replace(/^(\w+) /, `import {$1 as ${local}} `),
    );
    const constants = Array.from(this.constants, ([source, name]) => `const ${name}=${source}`);
    return [moduleNode([...imports, table, ...constants].join(';'))];
  }
}

/** Gets a fence's element, its code, and the source of its block. */
type FenceWriter = (pre: MdxNode, code: string, block: string) => MdxNode;

const call = (name: string, ...sources: string[]): MdxNode =>
  expressionNode(`${name}(${sources.join()})`);

/** For the `pre` of the nearest `MDXProvider`, with all that other plugins put on the fence. */
export function writerForProvider(module: PostModule): FenceWriter {
  // MDX gathers the provider's components only for the tags that it has seen in JSX.
  let hasComponents = false;
  return (pre, code, block) => {
    const className = hasComponents && onlyClassOf(pre);
    hasComponents = true;
    if (!className) return providedPre(pre, code, block);
    const element = module.importFrom('react', 'createElement');
    const name = module.define(
      `(tags,block,className,code)=>${element}(tags.pre,{${FENCE_PROP}:block},${element}(tags.code,{className},code))`,
    );
    return call(name, '_components', block, JSON.stringify(className), JSON.stringify(`${code}\n`));
  };
}

/** Renders our own `Pre` directly, bypassing the `MDXProvider`. */
export function writerForTakeOver(module: PostModule): FenceWriter {
  return (_pre, code, block) => {
    const element = module.importFrom('react', 'createElement');
    const Pre = module.importRuntime('render/block/pre', 'Pre');
    const name = module.define(
      `(block,code)=>${element}(${Pre},{${FENCE_PROP}:block},${element}("code",null,code))`,
    );
    return call(name, block, JSON.stringify(`${code}\n`));
  };
}
