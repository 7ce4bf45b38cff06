import type TypeScript from 'typescript';

type Compiler = typeof TypeScript;

export interface BlockCompiler {
  /** What Twoslash takes for TypeScript. */
  module: Compiler;
  /** What is wrong with the block's flags. */
  flagErrors: () => string[];
}

/** A post may well show what an old target does. */
const DEPRECATIONS = [5101, 5107];
/** What Twoslash's host gives as the version of every file on disk. */
const ON_DISK = '0';

/**
 * Gives each block a language service of its own. Twoslash would reuse one, in which the files of
 * earlier blocks linger and edited files are never read again. Only parsed files are shared.
 */
export function blockCompilers(ts: Compiler): (sys: TypeScript.System) => BlockCompiler {
  const parsedFiles = ts.createDocumentRegistry(true);
  let blockCount = 0;

  return (sys) => {
    const block = ++blockCount;
    let program: TypeScript.Program | undefined;

    const createLanguageService: Compiler['createLanguageService'] = (host) => {
      // With its text as its version, a file is parsed again exactly when it has changed.
      const getScriptVersion = (file: string): string => {
        const version = host.getScriptVersion(file);
        return version === ON_DISK ? (host.readFile(file) ?? '') : `${block}.${version}`;
      };
      const service = ts.createLanguageService({ ...host, getScriptVersion }, parsedFiles);
      return {
        ...service,
        getProgram: () => (program = service.getProgram()),
        // Twoslash gives up on any such error, even on a flag that is only deprecated.
        getCompilerOptionsDiagnostics: () => [],
      };
    };

    return {
      module: { ...ts, sys, createLanguageService },
      flagErrors: () =>
        (program?.getOptionsDiagnostics() ?? [])
          .filter(({ code }) => !DEPRECATIONS.includes(code))
          .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    };
  };
}
