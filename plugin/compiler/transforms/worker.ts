import { ignoringCase } from '../../core/info/meta.js';
import { printable } from '../../core/problem.js';
import type { TaskModule } from '../../features/tasks.js';
import { siteFunctions } from '../loads/site-functions.js';
import type {
  FenceChange,
  FenceTransform,
  TransformOutcome,
  TransformRequest,
  TransformSetup,
} from './types.js';

const SHAPE =
  'It may return nothing, `{ info, code }` with a string for either, or a list of those';

/** Checks what a transform returned, as a slip there would otherwise drop code or do nothing. */
function changesOf(returned: unknown): FenceChange[] {
  const changes: unknown[] = Array.isArray(returned) ? returned : [returned ?? {}];
  if (changes.length === 0) throw new TypeError(`It returned an empty list. ${SHAPE}`);
  return changes.map((change) => {
    if (typeof change !== 'object' || change === null || Array.isArray(change) || 'then' in change)
      throw new TypeError(`It returned ${kindOf(change)} for a fence. ${SHAPE}`);
    const { info, code } = change as Record<string, unknown>;
    for (const [name, value] of Object.entries({ info, code })) {
      if (value !== undefined && typeof value !== 'string')
        throw new TypeError(`It returned ${kindOf(value)} as \`${name}\`. ${SHAPE}`);
    }
    const keys = Object.keys(change);
    if (keys.length > 0 && !keys.includes('info') && !keys.includes('code'))
      throw new TypeError(`It returned \`${keys[0]}\`, which it cannot change. ${SHAPE}`);
    return { info, code } as FenceChange;
  });
}

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (value instanceof Promise) return 'a promise';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Runs a site's transforms, in a thread. */
const transformTask: TaskModule<TransformSetup, TransformRequest, TransformOutcome> = async (
  { siteDirectory, files },
  threadInputs,
) => {
  const functions = await siteFunctions<FenceTransform>(siteDirectory, files, threadInputs);

  return async ({ index, fence }, inputs) => {
    const outcome: TransformOutcome = { warnings: [] };
    const warn = (message: string): void => void outcome.warnings.push(printable(message));
    let transform: FenceTransform | undefined;
    try {
      transform = await functions.get(files[index]!);
      const returned = await transform({ ...fence, meta: ignoringCase(fence.meta) }, { warn });
      outcome.changes = changesOf(returned);
    } catch (error) {
      Object.assign(outcome, { failure: printable(error), isUnusable: !transform });
      inputs.doNotCache();
    }
    functions.recordRequired();
    return outcome;
  };
};

export default transformTask;
