/* The `transforms` option: a site's own modules rewrite a fence before it is read. */
import { normaliseLineEnds } from '../../core/lines/line.js';
import { quote } from '../../core/problem.js';
import { Post } from '../fence/post.js';
import { openFence, type FoundFence, type OpenedFence } from '../fence/read-fence.js';
import type { Transform } from '../options/resolve-transforms.js';
import type { FenceChange, TransformOutcome } from './types.js';

/** What a fence becomes. Each transform sees the results of those before it; a failure undoes all. */
export async function applyTransforms(written: FoundFence, post: Post): Promise<FoundFence[]> {
  const line = written.place?.line;
  let fences = [written];
  for (const transform of post.settings.transforms) {
    const results: FoundFence[] = [];
    for (const found of fences) {
      const opened = preview(found, post);
      const { source: info, info: parsed, code } = opened;
      const input = { info, language: parsed.language, meta: parsed.meta, code };
      const outcome = await transform.run({ ...input, file: post.origin.file }, post.inputs);
      for (const warning of outcome.warnings)
        post.report('transform-warning', line, `${transform.name}: ${warning}`);
      if (!outcome.changes) {
        reportFailure(transform, outcome, line, post);
        return [written];
      }
      results.push(...outcome.changes.map((change) => changed(found, opened, change, post)));
    }
    fences = results;
  }
  return fences;
}

/** Opens a fence and reports nothing, as a transform may be about to mend it. */
function preview(found: FoundFence, post: Post): OpenedFence {
  const scratch = new Post({ ...post.origin, showsFaults: false }, post.settings);
  const opened = openFence(found, scratch);
  post.inputs.add({ ...scratch.inputs.toRecord(), onlyRun: undefined });
  return opened;
}

function changed(
  found: FoundFence,
  before: OpenedFence,
  change: FenceChange,
  post: Post,
): FoundFence {
  const info = change.info?.replace(/[\r\n]+/g, ' ').trim() ?? before.source;
  // A formatter ends its text with a line break, which is no line of the block.
  const returned = normaliseLineEnds(change.code ?? before.code);
  const code = returned === before.code ? returned : returned.replace(/\n$/, '');
  const next = info === before.source ? found : { ...found, rewrittenInfo: info };
  if (code !== before.code) return { ...next, rewrittenCode: code };
  if (next === found || !before.isIncluded) return next;

  // Included code stays when `file=` is taken away, and gives way when another file is named.
  const { file } = preview(next, post).info;
  return file === before.info.file ? next : { ...next, rewrittenCode: file ? undefined : code };
}

function reportFailure(
  { name }: Transform,
  { failure = '', isUnusable }: TransformOutcome,
  line: number | undefined,
  post: Post,
): void {
  // Parsers add an excerpt of the code below their message.
  const [cause = ''] = failure.trim().split('\n');
  const reason = cause.replace(/[\s.:]+$/, '');
  post.report(
    'transform-failed',
    isUnusable ? undefined : line,
    isUnusable
      ? `The transform ${quote(name)} cannot be loaded, so fences are shown as written: ${reason}. Correct its module.`
      : `The transform ${quote(name)} failed, so the fence is shown as written: ${reason}. Correct the fence, or the transform.`,
  );
}
