import type { Reporter } from 'gatsby';
import type { LoadProgress } from '../loads/types.js';

/** One progress bar for as long as any load is waiting. */
export function loadProgress(reporter: Reporter): LoadProgress {
  let bar: ReturnType<Reporter['createProgress']> | undefined;
  let total = 0;
  let waiting = 0;
  return ({ language }) => {
    if (!bar) {
      total = 0;
      bar = reporter.createProgress('Loading data for code fences', 1);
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
