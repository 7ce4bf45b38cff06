import { diagnostic } from '../../../core/diagnostics.js';
import { exceededLimit } from '../../../core/limits.js';
import { ignoringCase } from '../../../core/info/meta.js';
import { grammarIdOf } from '../../../core/languages/catalogue.js';
import { quote } from '../../../core/problem.js';
import type { Post } from '../../../compiler/fence/post.js';
import type { Fence } from '../../../compiler/fence/read-fence.js';
import type { Access, Annotated, CheckRequest, Finding } from './types.js';

const EXTENSIONS: Record<string, CheckRequest['extension']> = {
  typescript: 'ts',
  tsx: 'tsx',
  javascript: 'js',
  jsx: 'jsx',
};

const accessOf = ({ origin }: Post): Access =>
  origin.isTrusted ? 'anything' : origin.file ? 'site' : 'packages';

export function asksForTypes({ info }: Fence): boolean {
  const asked = ignoringCase(info.meta).twoslash;
  return Boolean(asked) && asked !== 'false';
}

/** Gives nothing for a fence that is to be shown as written. */
export async function checkFence(fence: Fence, post: Post): Promise<Annotated | undefined> {
  const { code, info } = fence;
  if (!asksForTypes(fence) || exceededLimit(code)) return undefined;

  const extension = EXTENSIONS[grammarIdOf(info.language, post.settings.languages) ?? ''];
  const obstacle = !extension
    ? `A ${quote(info.language)} block has no types. Use ts, tsx, js or jsx, or remove \`twoslash\`.`
    : info.live
      ? 'A live block cannot show types. Remove `live` or `twoslash`.'
      : info.diff &&
        'A diff cannot be checked. Mark its lines with `// [!code ++]`, or remove `twoslash`.';
  if (obstacle) return void tell({ message: obstacle }, fence, post);

  const checked = await post.settings.twoslash(
    { code, extension: extension!, access: accessOf(post) },
    post.inputs,
  );
  if ('advice' in checked) {
    post.diagnostics.push(diagnostic('twoslash-missing', checked.advice));
    return undefined;
  }
  for (const finding of checked.findings) tell(finding, fence, post);
  return checked.annotated;
}

function tell({ message, line: inBody }: Finding, { line, isIncluded }: Fence, post: Post): void {
  if (isIncluded && inBody) {
    post.report('twoslash', line, `In line ${inBody} of the included code: ${message}`);
  } else {
    post.report('twoslash', line && line + (inBody ?? 0), message);
  }
}
