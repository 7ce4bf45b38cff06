import { mayHaveDirectives } from '../../core/block.js';
import { attributeOf } from '../../core/info/meta.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { quote } from '../../core/problem.js';
import type { BlockView } from '../../core/view/types.js';
import { FEATURES, type FeatureName } from '../../features/features.js';
import { highlightChanged } from './highlight-changed.js';
import { liveFence, type LiveFence } from './live-fence.js';
import type { Post } from './post.js';
import { lineInPost, type Fence } from './read-fence.js';
import type { RegisteredFence } from './types.js';

/** A fence as any adapter hands it to the page. With neither `custom` nor `live` it is static. */
export interface CompiledBlock {
  fence: Fence;
  view: BlockView;
  features: FeatureName[];
  custom?: LoadedFence;
  live?: LiveFence;
}

export async function compileFences(
  fences: readonly Fence[],
  post: Post,
): Promise<Map<Fence, CompiledBlock>> {
  const { fences: registry, languages } = post.settings;
  const blocks = new Map<Fence, CompiledBlock>();
  for (const [index, built] of (await highlightChanged(fences, post)).entries()) {
    const fence = fences[index]!;
    const { info } = fence;
    const registered = registry.get(info.language);
    // A custom fence defines its own attributes and body, so our checks do not apply.
    const isOwnLanguage = registered && !grammarIdOf(info.language, languages);
    for (const problem of isOwnLanguage ? [] : built.problems) {
      post.report(
        problem.code,
        lineInPost(fence, problem.line),
        problem.message,
        problem.isLenient || info.isLenient,
      );
    }
    if (!isOwnLanguage) checkId(fence, post);
    const live = !registered && info.live ? await liveFence(fence, built, post) : undefined;
    blocks.set(fence, {
      fence,
      view: built.view,
      features: live ? built.features.filter(isForLiveBlocks) : built.features,
      custom: registered && (await loadFence(fence, registered, post)),
      live,
    });
  }
  return blocks;
}

/** A live block has controls of its own. */
const isForLiveBlocks = (name: FeatureName): boolean => !FEATURES[name].controls;

/** Reports an empty or repeated `id`, which links cannot reach. */
function checkId({ info, line }: Fence, post: Post): void {
  const id = attributeOf(info.meta, 'id');
  // A bare `id` may be a word of the title.
  if (id === '' || (id === true && !info.looseWords)) {
    post.report('bad-id', line, '`id` has no value. Write a name, such as id=setup.');
  }
  if (!id || id === true) return;
  if (!post.linesOfIds.has(id)) post.linesOfIds.set(id, line);
  else {
    const other = post.locate(post.linesOfIds.get(id));
    post.report(
      'bad-id',
      line,
      `The block at ${other} has the id ${quote(id)} too, and links lead only to the first. Rename one.`,
    );
  }
}

interface LoadedFence extends RegisteredFence {
  /** What `load` returned. */
  json: string | undefined;
}

/** Gives nothing when the fence's `load` fails, so that it shows its source. */
async function loadFence(
  { code, info, line }: Fence,
  registered: RegisteredFence,
  post: Post,
): Promise<LoadedFence | undefined> {
  const { language, meta } = info;
  const source = { code, language, title: info.title ?? info.label, meta };
  const { json, failure, warnings = [] } = (await registered.load?.(source, post.inputs)) ?? {};
  for (const warning of warnings) post.report('load-warning', line, `${language}: ${warning}`);
  if (failure === undefined) return { ...registered, json };
  post.report(
    'load-failed',
    line,
    `The load of the ${quote(language)} fence failed, so its source is shown: ${failure}`,
  );
  return undefined;
}

/** A fence's text without directives and hidden lines. Where it has none, signs and prompts stay. */
export const excerptOf = (fence: Fence, view: BlockView): string =>
  mayHaveDirectives(fence.code, fence.info) ? (view.text ?? fence.code) : fence.code;
