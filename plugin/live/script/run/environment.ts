import { containedReact, containing } from './contained-react.js';
import { formatValue } from './format-value.js';
import { namesInScope, type Scope } from './scope.js';
import { TrackedGlobals } from './tracked-globals.js';

/** What a block gives to its code, and the callbacks for that code's logs and errors. */
export interface RunHost {
  /** Read at each render, as the provider's components may change. */
  components: () => Scope;
  /** By the specifiers of the fence's `import` lines. An `Error` stands for one that failed to load. */
  modules: Scope;
  scope: Scope;
  onLog: (text: string) => void;
  onError: (error: unknown) => void;
}

interface Environment {
  names: Scope;
  tick: (line: number) => void;
  /** Gives the run's own timers and listeners for `window` or `document`. */
  tracked: (object: unknown) => unknown;
  /** Ends what the run started. */
  dispose: () => void;
}

/** The variables of one run, among them a `console`, timers and a `require` that the block controls. */
export function createEnvironment(
  host: RunHost,
  importLines: ReadonlyMap<string, number>,
): Environment {
  const contain = containing(host.onError);
  const react = containedReact(contain, host.components);
  const globals = new TrackedGlobals(contain);
  const log = (...values: unknown[]): void =>
    host.onLog(values.map((value) => formatValue(value)).join(' '));

  return {
    names: {
      ...globals.names,
      ...namesInScope(host.components(), host.scope, react),
      __react: react,
      React: react,
      console: { ...console, log, info: log, warn: log, error: log, debug: log },
      require: (name: string) =>
        name === 'react' ? react : importedModule(host.modules, name, importLines.get(name)),
    },
    tick: createLoopGuard(() => globals.isDisposed),
    tracked: globals.standIn,
    dispose: () => globals.dispose(),
  };
}

function importedModule(modules: Scope, name: string, line: number | undefined): unknown {
  const fail = (message: string): never => {
    throw Object.assign(new Error(message), line && { loc: { line } });
  };
  if (!Object.hasOwn(modules, name))
    fail(
      `Cannot find the module "${name}". Only modules that the post's example imports are available.`,
    );
  const module = modules[name];
  if (module instanceof Error) fail(`The module "${name}" could not be loaded. ${module.message}`);
  return module;
}

export const LOOP_MILLISECONDS = 1000;

export const stoppedLoop = (line: number): Error =>
  Object.assign(new RangeError('A loop ran for more than a second, and was stopped.'), {
    loc: { line },
  });

/**
 * Gives the function that every loop calls in each round. It throws once loops have blocked the
 * page for too long, and always once the run `isStale`.
 */
function createLoopGuard(isStale: () => boolean): (line: number) => void {
  let deadline: number | undefined;
  return (line) => {
    if (deadline === undefined) {
      deadline = Date.now() + LOOP_MILLISECONDS;
      setTimeout(() => (deadline = undefined));
    }
    if (Date.now() > deadline || isStale()) throw stoppedLoop(line);
  };
}
