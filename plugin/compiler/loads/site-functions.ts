import type { InputRecorder } from '../../features/tasks.js';
import { moduleLoader } from './module-loader.js';
import { recordSources } from './source-files.js';

export interface SiteFunctions<Type> {
  /** A module's default export. The module runs on first use, and rejects every call if it fails. */
  get(file: string): Promise<Type>;
  /** Call this after running one: no source shows a module whose name is worked out as it runs. */
  recordRequired(): void;
}

/** For a thread that runs a site's own functions. Their files and imports become its inputs. */
export async function siteFunctions<Type>(
  siteDirectory: string,
  files: readonly string[],
  threadInputs: InputRecorder,
): Promise<SiteFunctions<Type>> {
  const loader = moduleLoader(siteDirectory, { moduleCache: true });
  await recordSources(siteDirectory, files, threadInputs);
  const imported = new Map<string, Promise<unknown>>();
  return {
    async get(file) {
      if (!imported.has(file)) imported.set(file, loader.import(file, { default: true }));
      const exported = await imported.get(file);
      if (typeof exported === 'function') return exported as Type;
      throw new TypeError('Its default export must be a function.');
    },
    recordRequired() {
      for (const required of Object.keys(loader.cache)) {
        if (!required.includes('node_modules')) threadInputs.addFile(required);
      }
    },
  };
}
