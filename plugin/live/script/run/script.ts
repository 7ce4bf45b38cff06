import { describeError, type Fault } from './format-value.js';

/** WebKit ignores the name of evaluated code, and gives its errors nothing but a `line`. */
const HAS_NAMELESS_SCRIPTS = 'line' in new Error();
/** There, each script has a range of line numbers to itself, well past those of a page's own `eval`. */
const [MIN_PADDING, MAX_PADDING] = [5_000, 100_000];

let count = 0;
let nextPadding = MIN_PADDING;

/** Tells one run's errors from those of the page and other runs, and finds their lines. */
export class Script {
  private readonly name = `live-block-${++count}.js`;
  private readonly promises = new WeakMap<object, number>();
  private lineCount = 0;
  private hiddenLines: readonly number[] = [];
  /** The engine's number for the first line. Each wraps evaluated code in its own way. */
  private origin = NaN;

  /** Names `source`, and starts it with a caught error from which `locate` learns its first line. */
  mark(source: string, hiddenLines: readonly number[] = []): string {
    this.hiddenLines = hiddenLines;
    this.lineCount = source.split('\n').length;
    const padding = HAS_NAMELESS_SCRIPTS ? nextPadding : 0;
    nextPadding = padding < MAX_PADDING ? nextPadding + this.lineCount + 10 : MIN_PADDING;
    return `${'\n'.repeat(padding)}try{null.x}catch(error){__run.locate(error)}${source}\n//# sourceURL=${this.name}\n`;
  }

  locate(errorOnFirstLine: unknown): void {
    this.origin = this.engineLinesOf(errorOnFirstLine)[0] ?? NaN;
  }

  /** Notes where a promise was made. */
  watch(line: number, value: unknown): void {
    if (value instanceof Promise) this.promises.set(value, line);
  }

  /**
   * The line from 1, if the error, or the promise that it rejected, comes from this script. For an
   * error in a hidden function it is the line that called it.
   */
  lineOf(error: unknown, promise?: object): number | undefined {
    const lines = this.engineLinesOf(error)
      .map((line) => line - this.origin + 1)
      .filter((line) => line >= 1 && line <= this.lineCount);
    const shown = lines.find((line) => !this.hiddenLines.includes(line));
    return shown ?? lines[0] ?? (promise && this.promises.get(promise));
  }

  /** One for each of this script's frames in the stack, the innermost first. */
  private engineLinesOf(error: unknown): number[] {
    const { stack, line, sourceURL } = Object(error) as Record<string, unknown>;
    const frames = typeof stack === 'string' ? stack.split(`${this.name}:`).slice(1) : [];
    if (frames.length) return frames.map((frame) => parseInt(frame));
    return HAS_NAMELESS_SCRIPTS && !sourceURL && typeof line === 'number' ? [line] : [];
  }
}

/** The reader's line for one of the program's, both from 1. A hidden line has none. */
export function shownLine(
  line: number | undefined,
  hiddenLines: readonly number[] = [],
): number | undefined {
  if (!line || hiddenLines.includes(line)) return undefined;
  return line - hiddenLines.filter((hidden) => hidden < line).length;
}

/** Handles the uncaught errors and rejections that come from one script. Gives the function that stops. */
export function listenForStrayErrors(script: Script, onFault: (fault: Fault) => void): () => void {
  const listener = (event: ErrorEvent | PromiseRejectionEvent): void => {
    const isRejection = 'reason' in event;
    const error: unknown = isRejection ? event.reason : event.error;
    const line = script.lineOf(error, isRejection ? event.promise : undefined);
    if (line === undefined) return;
    event.preventDefault();
    onFault(describeError(error, line));
  };
  const types = ['error', 'unhandledrejection'] as const;
  types.forEach((type) => addEventListener(type, listener));
  return () => types.forEach((type) => removeEventListener(type, listener));
}
