/* What the build finds out about a live fence. It compiles the example, and runs none of it. */
import type { BuiltBlock } from '../../core/block.js';
import { isOn } from '../../core/info/meta.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { exceededLimit } from '../../core/limits.js';
import { textOfRuns } from '../../core/lines/line.js';
import { quote } from '../../core/problem.js';
import type { BlockView } from '../../core/view/types.js';
import type { Task } from '../../features/tasks.js';
import type { ExampleSource } from '../../live/script/prepare/compile.js';
import type { CompiledExample, Fault, HiddenLines } from '../../render/live-block/types.js';
import type { Post } from './post.js';
import { lineInPost, type Fence } from './read-fence.js';
import type { CompileSettings } from './types.js';

const SCRIPT_GRAMMARS = ['javascript', 'jsx', 'typescript', 'tsx'];

export interface LiveFence {
  grammarId: string;
  /** Otherwise it is Markdown. */
  isScript: boolean;
  indent: number | 'tab';
  compiled?: CompiledExample;
  hidden?: HiddenLines;
}

/** A block's lines in order, each with its number as written, and its text if a directive hides it. */
export type Outline = { number: number; hiddenText?: string }[];

export const outlineOf = ({ lines, hidden = [] }: BuiltBlock): Outline =>
  [
    ...lines.map(({ number }) => ({ number })),
    ...hidden.map(({ number, runs }) => ({ number, hiddenText: textOfRuns(runs) })),
  ].sort((a, b) => a.number - b.number);

/** Gives nothing for a fence that cannot be live, which is then static. */
export async function liveFence(
  fence: Fence,
  { view, outline = [] }: { view: BlockView; outline?: Outline },
  post: Post,
): Promise<LiveFence | undefined> {
  const { info, code, line } = fence;
  const grammarId = grammarIdOf(info.language, post.settings.languages) ?? '';
  const isScript = SCRIPT_GRAMMARS.includes(grammarId);
  if (!isScript && grammarId !== 'markdown') {
    post.report(
      'live-language',
      line,
      `A ${quote(info.language)} block cannot be live. Use js, jsx, ts, tsx or md, or remove \`live\`.`,
    );
    return undefined;
  }
  if (exceededLimit(code)) return undefined;
  const live = { grammarId, isScript, indent: info.indent ?? post.settings.liveIndent };
  if (!isScript) return live;

  const runsHidden = isOn(info.meta, 'runHidden');
  const running = outline.filter(({ hiddenText }) => runsHidden || hiddenText === undefined);
  const hidden = hiddenLinesOf(running);
  const compiled = await compile({ text: view.text ?? code, grammarId, hidden }, fence, post);
  if (compiled && 'fault' in compiled) reportFault(compiled.fault, running, fence, post);
  return { ...live, compiled, hidden };
}

function hiddenLinesOf(outline: Outline): HiddenLines | undefined {
  const hidden: Record<number, string[]> = {};
  let shownCount = 0;
  for (const { hiddenText } of outline) {
    if (hiddenText === undefined) shownCount++;
    else (hidden[shownCount] ??= []).push(hiddenText);
  }
  return shownCount < outline.length ? hidden : undefined;
}

const tasks = new WeakMap<CompileSettings, Task<ExampleSource, CompiledExample>>();

/**
 * In a thread, so that only a site with a new or changed example loads the parsers, and one that
 * backtracks without end can be stopped.
 */
async function compile(
  source: ExampleSource,
  { line }: Fence,
  post: Post,
): Promise<CompiledExample | undefined> {
  const { settings, inputs } = post;
  if (!tasks.has(settings)) {
    const limits = { milliseconds: 10_000, idleMilliseconds: 10_000 };
    const module = 'live/script/prepare/compile';
    tasks.set(settings, settings.createTask({ name: 'live', module, setup: {}, limits }));
  }
  try {
    return await tasks.get(settings)!(source, inputs);
  } catch (error) {
    post.report(
      'live-not-compiled',
      line,
      `The live example could not be compiled in the build (${String(error)}), so each reader's browser has to. Simplify it, or remove \`live\`.`,
    );
    return undefined;
  }
}

function reportFault(
  { message, line: inProgram }: Fault,
  running: Outline,
  fence: Fence,
  post: Post,
): void {
  const { derivation } = fence;
  const inBody = (inProgram && (running[inProgram - 1] ?? running.at(-1))?.number) ?? 0;
  const place = derivation && inBody ? ` at line ${inBody} of the ${derivation} code` : '';
  const reason = message.replace(/^SyntaxError: |\.$/g, '');
  post.report(
    'live-syntax',
    lineInPost(fence, inBody),
    `The live example has a syntax error${place}, which readers will see: ${reason}. Correct it, or remove \`live\`.`,
  );
}

const IMPORT =
  /^[ \t]*import\s*(?!\s|type\s+[\w{*])(?:[\w$*{},\s]{1,2000}?\bfrom\s*)?(["'])([^"'\n]+)\1/gm;

/** What a live block imports, but for React, which it always has. Lines are the post's. */
export function importsOf(fence: Fence): { specifier: string; line?: number }[] {
  const { code } = fence;
  let lineInCode = 1;
  let counted = 0;
  return Array.from(code.matchAll(IMPORT), ({ 2: specifier = '', index }) => {
    lineInCode += code.slice(counted, index).split('\n').length - 1;
    counted = index;
    return { specifier, line: lineInPost(fence, lineInCode) };
  }).filter(({ specifier }) => specifier !== 'react');
}
