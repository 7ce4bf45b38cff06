/*
 * Puts `pre > code` back into a post, where it can as a call of one function. That is a fifth of
 * the syntax tree that JSX would be, and the tree is what Babel, webpack and the minifier spend their time on.
 */
import { FENCE_PROP } from '../../render/block/fence-prop.js';
import { onlyClassOf, providedPre } from './fence-element.js';
import type { PostModule } from './post-module.js';
import { expressionNode, type MdxNode } from './syntax-tree.js';

/** Gets a fence's element, its code, and the source of its block. */
export type FenceWriter = (pre: MdxNode, code: string, block: string) => MdxNode;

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

/** For our own `Pre`, which no provider can get in the way of. */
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
