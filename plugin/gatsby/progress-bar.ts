import type { Reporter } from 'gatsby';
import type { Progress } from '../compiler/tasks/task.js';

/** A post's next block comes within this time, and so joins the same bar. */
const LINGER_MILLISECONDS = 300;

/** One progress bar for as long as any fence is waiting. */
export function progressBar(reporter: Reporter, title: string): Progress {
  let bar: ReturnType<Reporter['createProgress']> | undefined;
  let total = 0;
  let waiting = 0;
  const leave = (): void => {
    if (--waiting > 0) return;
    bar?.end();
    bar = undefined;
  };
  return (status) => {
    if (!bar) {
      total = 0;
      bar = reporter.createProgress(title, 1);
      bar.start();
    }
    bar.total = ++total;
    bar.setStatus(status);
    waiting++;
    return () => {
      bar?.tick();
      setTimeout(leave, LINGER_MILLISECONDS);
    };
  };
}
