import { quote } from '../../core/problem.js';
import type { LoadOutcome } from '../loads/types.js';
import type { Post } from './post.js';
import type { Fence } from './read-fence.js';
import type { RegisteredFence } from './types.js';

export interface LoadedFence extends RegisteredFence {
  /** What `load` returned. */
  json: string | undefined;
}

/** Gives nothing when the fence's `load` fails, so that it shows its source. */
export async function loadFence(
  { code, info, line }: Fence,
  registered: RegisteredFence,
  post: Post,
): Promise<LoadedFence | undefined> {
  const { language, meta } = info;
  const outcome: Partial<LoadOutcome> =
    (await registered.load?.({ code, language, title: info.title ?? info.label, meta })) ?? {};
  const { json, failure, warnings = [], files = [], isCacheable = true } = outcome;
  files.forEach((file) => post.dependencies.add(file));
  if (!isCacheable || failure !== undefined) post.isCacheable = false;
  for (const warning of warnings) post.complain('notice', line, `${language}: ${warning}`);
  if (failure === undefined) return { ...registered, json };
  post.complain(
    'warning',
    line,
    `The load of the ${quote(language)} fence failed, so its source is shown: ${failure}`,
  );
  return undefined;
}
