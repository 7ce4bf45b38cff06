import type { CompiledBlock } from '../fence/compile-fences.js';
import { relativeSpecifier } from '../paths.js';
import { liveSource } from './live-source.js';
import { objectSource } from './syntax-tree.js';
import type { MdxPost } from './types.js';

/** The source of what `Pre` gets for a fence: the component to render, and its props. */
export async function blockSource(block: CompiledBlock, mdx: MdxPost): Promise<string> {
  const ordinary = mdx.module.addBlock(block.view, block.features);
  const special = objectSource(await rendererOf(block, mdx));
  return special === '{}' ? ordinary : `Object.assign({},${ordinary},${special})`;
}

/** The component that renders a fence in place of `Block`, and its further props, as source. */
async function rendererOf(
  { fence, custom, live }: CompiledBlock,
  mdx: MdxPost,
): Promise<Record<string, string>> {
  if (live) return liveSource(fence, live, mdx);
  if (!custom) return {};
  const specifier = relativeSpecifier(mdx.directory, custom.component);
  return {
    as: mdx.module.importRuntime('render/custom-fences/custom-fence', 'ConfiguredFence'),
    custom: objectSource(
      {
        requireFence: `()=>require(${JSON.stringify(specifier)})`,
        // Parsed, not written as a literal, in which a key named `__proto__` would act.
        data: custom.json && `JSON.parse(${JSON.stringify(custom.json)})`,
      },
      { where: mdx.post.locate(fence.line) },
    ),
  };
}
