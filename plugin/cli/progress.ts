import type { WriteStream } from 'node:tty';
import { printable } from './report.js';

/** A terminal gets one line that changes. A log gets a new line now and then. */
const MILLISECONDS = { terminal: { first: 500, next: 100 }, log: { first: 10_000, next: 10_000 } };
const CLEAR_LINE = '\r\x1b[K';

export interface ProgressLine {
  update: (done: number, total: number, name: string) => void;
  end: () => void;
}

/** Shows nothing for work that ends soon. */
export function showProgress(
  stream: Pick<WriteStream, 'isTTY' | 'columns' | 'write'>,
): ProgressLine {
  const { first, next } = MILLISECONDS[stream.isTTY ? 'terminal' : 'log'];
  let status = 'Reading gatsby-config';
  let due = Date.now() + first;
  let isShown = false;

  function draw(): void {
    if (Date.now() < due) return;
    due = Date.now() + next;
    isShown = true;
    // A line that wraps cannot be cleared.
    const width = (stream.columns || 80) - 1;
    stream.write(stream.isTTY ? CLEAR_LINE + status.slice(0, width) : `${status}\n`);
  }
  // For a post that waits for a thread. Posts that do not wait leave a timer no turn.
  const timer = setInterval(draw, MILLISECONDS.terminal.next).unref();

  return {
    update(done, total, name) {
      status = `Checking ${done + 1} of ${total}: ${printable(name)}`;
      draw();
    },
    end() {
      clearInterval(timer);
      if (isShown && stream.isTTY) stream.write(CLEAR_LINE);
    },
  };
}
