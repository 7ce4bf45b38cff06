import path from 'node:path';
import type { LoadOutcome } from '../loads/types.js';
import { quote } from '../../core/problem.js';
import { relativeSpecifier, type Post } from './post.js';
import type { Fence } from './read-fence.js';
import { objectSource } from './syntax-tree.js';
import type { RegisteredFence, Renderer } from '../fence/types.js';

/** Gives nothing when the fence's `load` fails, so that it shows its source. */
export async function customRenderer(
  { code, info, line }: Fence,
  { component, load }: RegisteredFence,
  post: Post,
): Promise<Renderer | undefined> {
  const { language, meta } = info;
  const outcome: Partial<LoadOutcome> =
    (await load?.({ code, language, title: info.title ?? info.label, meta })) ?? {};
  const { json, failure, warnings = [], files = [], isCacheable = true } = outcome;
  files.forEach((file) => post.host.dependOn(file));
  if (!isCacheable) post.host.doNotCache();
  for (const warning of warnings) post.complain('notice', line, `${language}: ${warning}`);
  if (failure !== undefined) {
    post.complain(
      'warning',
      line,
      `The load of the ${quote(language)} fence failed, so its source is shown: ${failure}`,
    );
    return undefined;
  }

  const specifier = relativeSpecifier(path.dirname(post.file), component);
  return {
    as: post.importRuntime('render/custom-fences/custom-fence', 'ConfiguredFence'),
    custom: objectSource(
      {
        requireFence: `()=>require(${JSON.stringify(specifier)})`,
        // Parsed, not written as a literal, in which a key named `__proto__` would act.
        data: json && `JSON.parse(${JSON.stringify(json)})`,
      },
      { where: post.locate(line) },
    ),
  };
}
