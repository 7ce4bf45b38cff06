import type { Reporter } from 'gatsby';

/** Called when work on a fence is queued. What it returns is called when that work is done. */
export type Progress = (fence: { language: string }) => () => void;

/** One progress bar for as long as any fence is waiting. */
export function progressBar(reporter: Reporter, title: string): Progress {
  let bar: ReturnType<Reporter['createProgress']> | undefined;
  let total = 0;
  let waiting = 0;
  return ({ language }) => {
    if (!bar) {
      total = 0;
      bar = reporter.createProgress(title, 1);
      bar.start();
    }
    bar.total = ++total;
    bar.setStatus(language);
    waiting++;
    return () => {
      bar?.tick();
      if (--waiting > 0) return;
      bar?.end();
      bar = undefined;
    };
  };
}
