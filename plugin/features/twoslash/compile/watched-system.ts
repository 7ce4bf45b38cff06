import path from 'node:path';
import type { System } from 'typescript';
import { isInside, withSlashes } from '../../../compiler/paths.js';
import { LISTING, stateOf } from './inputs.js';
import type { Inputs } from './types.js';

interface Watch {
  siteDirectory: string;
  /** TypeScript's own declarations, which change only with its version. */
  libDirectory: string;
  isAllowed: (file: string) => boolean;
  inputs: Inputs;
}

/** Decoding the same megabytes of declarations would take a quarter of each block's time. */
const texts = new Map<string, { state: string; text: string | undefined }>();

function readText(system: System, file: string): string | undefined {
  const state = stateOf(file);
  if (texts.get(file)?.state !== state) texts.set(file, { state, text: system.readFile(file) });
  return texts.get(file)!.text;
}

/**
 * The compiler's only way to the disk. What a block may not see does not exist, and all that it
 * looks for is noted in `inputs`, found or not: a new file can change what an import means.
 */
export function watchedSystem(
  system: System,
  { siteDirectory, libDirectory, isAllowed, inputs }: Watch,
): System {
  const note = (file: string): void => {
    inputs[withSlashes(path.relative(siteDirectory, file))] ??= stateOf(file);
  };
  const admits = (file: string): boolean => {
    if (isInside(libDirectory, file)) return true;
    if (!isAllowed(file)) return false;
    note(file);
    return true;
  };

  return {
    ...system,
    // Resolved as the rule does, since the disk reads a `..` after a link differently.
    fileExists: (file) => admits(file) && system.fileExists(path.resolve(file)),
    readFile: (file) => (admits(file) ? readText(system, path.resolve(file)) : undefined),
    directoryExists(folder) {
      if (!system.fileExists(folder)) note(folder);
      return system.directoryExists(folder);
    },
    // Completions in an import list names.
    getDirectories(folder) {
      note(path.join(folder, LISTING));
      return system.getDirectories(folder).filter((name) => isAllowed(path.join(folder, name)));
    },
    readDirectory(folder, ...filters) {
      note(path.join(folder, LISTING));
      return system.readDirectory(folder, ...filters).filter(isAllowed);
    },
  };
}
