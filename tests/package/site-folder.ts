import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Gives a function that empties one folder outside the checkout, but for its installed packages. */
export function useSiteFolder() {
  let directory;
  afterAll(() => {
    if (directory && !process.env.KEEP_SITES) rmSync(directory, { recursive: true, force: true });
  });
  return () => {
    directory ??= realpathSync(mkdtempSync(path.join(tmpdir(), 'code-fences-site-')));
    const old = readdirSync(directory).filter(
      (name) => !['node_modules', 'package-lock.json'].includes(name),
    );
    for (const name of [...old, 'node_modules/.cache'])
      rmSync(path.join(directory, name), { recursive: true, force: true });
    return directory;
  };
}
