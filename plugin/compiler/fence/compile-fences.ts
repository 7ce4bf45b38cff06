import { exceededLimit } from '../../core/limits.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { quote } from '../../core/problem.js';
import type { BlockView } from '../../core/view/types.js';
import { FEATURES, type FeatureName } from '../../features/features.js';
import { checkId } from './block-ids.js';
import { loadFence, type LoadedFence } from './load-fence.js';
import type { Post } from './post.js';
import type { Fence } from './read-fence.js';
import type { Summarise } from './summarise.js';

const SCRIPT_GRAMMARS = ['javascript', 'jsx', 'typescript', 'tsx'];

export interface LiveFence {
  grammarId: string;
  /** Otherwise it is Markdown. */
  isScript: boolean;
  indent: number | 'tab';
}

/** A fence as any way in hands it to the page. With neither `custom` nor `live` it is static. */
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
  summarise: Summarise,
): Promise<Map<Fence, CompiledBlock>> {
  const { fences: registry, languages } = post.settings;
  const blocks = new Map<Fence, CompiledBlock>();
  for (const [index, built] of (await summarise(fences, post)).entries()) {
    const fence = fences[index]!;
    const { info, line, isIncluded } = fence;
    const registered = registry.get(info.language);
    // In a language of the site's own, what the attributes and the body mean is for the site to say.
    const isOwnLanguage = registered && !grammarIdOf(info.language, languages);
    for (const problem of isOwnLanguage ? [] : built.problems) {
      const inBody = isIncluded ? 0 : (problem.line ?? 0);
      post.complain(
        problem.isNotice || info.isLenient ? 'notice' : 'warning',
        line && line + inBody,
        problem.message,
      );
    }
    if (!isOwnLanguage) checkId(fence, post);
    const live = !registered && info.live ? liveFence(fence, post) : undefined;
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

/** A live block has a frame of its own. */
const isForLiveBlocks = (name: FeatureName): boolean => !FEATURES[name].frame;

function liveFence({ info, code, line }: Fence, post: Post): LiveFence | undefined {
  const grammarId = grammarIdOf(info.language, post.settings.languages) ?? '';
  const isScript = SCRIPT_GRAMMARS.includes(grammarId);
  if (!isScript && grammarId !== 'markdown') {
    post.complain(
      'warning',
      line,
      `A ${quote(info.language)} block cannot be live. Use js, jsx, ts, tsx or md, or remove \`live\`.`,
    );
    return undefined;
  }
  if (exceededLimit(code)) return undefined;
  return { grammarId, isScript, indent: info.indent ?? post.settings.liveIndent };
}
