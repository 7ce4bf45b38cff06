import { printable } from '../../core/problem.js';
import type { CreateTask, InputRecorder } from '../../features/tasks.js';
import type { TransformInput, TransformOutcome, TransformRequest } from '../transforms/types.js';
import { resolveModule } from './site-files.js';

export interface Transform {
  /** As the option has it. */
  name: string;
  file: string;
  /** Never rejects. */
  run(fence: TransformInput, inputs: InputRecorder): Promise<TransformOutcome>;
}

/** The first call also loads the module, which may import a compiler. */
const LIMITS = { milliseconds: 30_000, idleMilliseconds: 60_000 };

/** They share one thread, and each result is cached until the fence or any of their code changes. */
export function resolveTransforms(
  names: readonly string[],
  siteDirectory: string,
  createTask: CreateTask,
): Transform[] {
  if (names.length === 0) return [];
  const files = names.map((name, index) =>
    resolveModule(siteDirectory, `transforms[${index}]`, name),
  );
  const task = createTask<TransformRequest, TransformOutcome>({
    name: 'transforms',
    module: 'compiler/transforms/worker',
    setup: { siteDirectory, files },
    limits: LIMITS,
  });
  return names.map((name, index) => ({
    name,
    file: files[index]!,
    run: (fence, inputs) =>
      task({ index, fence }, inputs).catch((error: unknown) => ({
        failure: printable(error),
        warnings: [],
      })),
  }));
}
