import type { FenceInfo } from '../../../core/info/fence-info.js';
import { attributeOf } from '../../../core/info/meta.js';
import { exceededLimit } from '../../../core/limits.js';
import { quote } from '../../../core/problem.js';
import type { BuildStep, StepContext, StepFence } from '../../compile.js';
import type { CreateTask } from '../../tasks.js';
import { TWOSLASH } from '../index.js';
import { createChecker } from './create-checker.js';
import { twoslashView, typeTexts } from './typed-block.js';
import type { Annotated, Checker, CheckRequest } from './types.js';

const EXTENSIONS: Record<string, CheckRequest['extension']> = {
  typescript: 'ts',
  tsx: 'tsx',
  javascript: 'js',
  jsx: 'jsx',
};

const asksForTypes = ({ meta }: FenceInfo): boolean => Boolean(attributeOf(meta, TWOSLASH.names));

export const twoslashStep: BuildStep = {
  faultOfDefaults: (defaults, grammarId = '') =>
    asksForTypes(defaults) && !EXTENSIONS[grammarId]
      ? 'Only ts, tsx, js and jsx have types. Give `twoslash` to those.'
      : undefined,

  edits: ({ info, code }) => asksForTypes(info) && !exceededLimit(code),

  async edit(fence, context) {
    const annotated = await checkFence(fence, context);
    if (!annotated) return undefined;
    // Types are TypeScript whatever the block's language.
    const tokenize = await context.tokenizerFor('ts', () => typeTexts(annotated));
    const { code, emitted: language, writtenLines } = annotated;
    return {
      // As in other tools, ranges count the lines that Twoslash leaves.
      shown: { code, language, writtenLines },
      view({ lines }) {
        const twoslash = twoslashView(annotated, lines, tokenize);
        return Object.keys(twoslash.lines).length ? { twoslash } : undefined;
      },
    };
  },
};

/** One for each site. */
const checkers = new WeakMap<CreateTask, Checker>();

/** Gives nothing for a fence that is to be shown as written. */
export async function checkFence(
  { code, info }: StepFence,
  context: StepContext,
): Promise<Annotated | undefined> {
  const { grammarId = '', origin, createTask, report } = context;
  const extension = EXTENSIONS[grammarId];
  const obstacle = !extension
    ? `A ${quote(info.language)} block has no types. Use ts, tsx, js or jsx, or remove \`twoslash\`.`
    : info.live
      ? 'A live block cannot show types. Remove `live` or `twoslash`.'
      : info.diff &&
        'A diff cannot be checked. Mark its lines with `// [!code ++]`, or remove `twoslash`.';
  if (obstacle) return void report('twoslash', obstacle);

  const found = context.findPeers('A fence with `twoslash`', ['twoslash', 'typescript']);
  if ('advice' in found) {
    report('twoslash-missing', `${found.advice} Until then it is shown as written, without types.`);
    return undefined;
  }

  if (!checkers.has(createTask)) checkers.set(createTask, createChecker(context, createTask));
  const access = origin.isTrusted ? 'anything' : origin.file ? 'site' : 'packages';
  const { annotated, findings } = await checkers.get(createTask)!(
    { code, extension: extension!, access },
    found.packages,
    context.inputs,
  );
  for (const { message, line } of findings) report('twoslash', message, line);
  return annotated;
}
