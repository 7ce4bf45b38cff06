import { builtinModules, createRequire } from 'node:module';
import path from 'node:path';
import type * as Twoslash from 'twoslash/core';
import type TypeScript from 'typescript';
import type { InputRecorder, TaskHandler } from '../../tasks.js';
import { accessRule, watchedSystem } from './file-access.js';
import { failureOf, findingsOf, oneLine } from './findings.js';
import { LineMap } from './line-map.js';
import { KIND_OF_TAG, readNodes, withoutMachinePaths, withWholeComments } from './read-nodes.js';
import type { CheckerSetup, CheckRequest, CheckResult, Packages } from './types.js';

/** Loads TypeScript in a thread, and gives the function that checks a block. No block is run. */
export default function checkTask(
  setup: CheckerSetup & { packages: Packages },
): TaskHandler<CheckRequest, CheckResult> {
  const { siteDirectory, packages } = setup;
  const require = createRequire(path.join(packages.twoslash.directory, 'package.json'));
  const { createTwoslasher } = require('twoslash/core') as typeof Twoslash;
  const ts = require(packages.typescript.directory) as typeof TypeScript;
  const libDirectory = path.join(packages.typescript.directory, 'lib');
  const compilerWith = blockCompilers(ts);
  const tidy = withoutMachinePaths(siteDirectory);

  function check({ code, extension, access }: CheckRequest, inputs: InputRecorder): CheckResult {
    const isAllowed = accessRule(access, setup);
    const sys = watchedSystem(ts.sys, { libDirectory, isAllowed, inputs });
    const compiler = compilerWith(sys);
    const hasNodeTypes = (): boolean =>
      !!ts.resolveTypeReferenceDirective('node', path.join(siteDirectory, 'index.ts'), {}, sys)
        .resolvedTypeReferenceDirective;

    const nodes: Twoslash.NodeWithoutPosition[] = [];
    const { code: output, meta } = createTwoslasher({
      tsModule: compiler.module,
      tsLibDirectory: libDirectory,
      vfsRoot: siteDirectory,
      compilerOptions: compilerOptionsFor(code, ts, hasNodeTypes),
      customTags: Object.keys(KIND_OF_TAG),
      // It would throw at the first error, without a line.
      handbookOptions: { noErrorValidation: true },
      // Here the nodes still have their places as written, and include those in cut code.
      filterNode: (node) => (nodes.push(node), false),
    })(`${code}\n`, extension);

    const { showEmit, keepNotations } = meta.handbookOptions;
    const lines = new LineMap(code, keepNotations ? [] : meta.removals);
    const findings = [
      ...compiler.flagErrors().map((text) => ({ message: `${oneLine(text)} Check the flags.` })),
      ...findingsOf(nodes, meta, lines, access),
    ];
    const annotated = {
      code: showEmit ? output.replace(/\n$/, '') : lines.shownCode,
      emitted: showEmit ? meta.extension : undefined,
      writtenLines: showEmit ? [] : lines.writtenLines,
      ...readNodes(showEmit ? [] : nodes, lines, tidy),
    };
    return { annotated, findings };
  }

  return (request, inputs) => {
    try {
      return check(request, inputs);
    } catch (error) {
      return { findings: [failureOf(error)] };
    }
  };
}

const NODE_NAMES = new RegExp(
  String.raw`["']node:|\b(?:from|import)[ (]*["'](?:${builtinModules.join('|')})["']|` +
    String.raw`\b(?:process\.|require\(|module\.exports|Buffer\b|NodeJS\.|__dirname|__filename)`,
);

/** What we add to Twoslash's defaults. A block's own flags come on top. */
function compilerOptionsFor(
  code: string,
  ts: typeof TypeScript,
  hasNodeTypes: () => boolean,
): TypeScript.CompilerOptions {
  return {
    jsx: ts.JsxEmit.ReactJSX,
    // Some values of `module` allow only their own way to resolve.
    moduleResolution: /^\/\/\s?@module:\s?(?!es|preserve)\w/im.test(code)
      ? undefined
      : ts.ModuleResolutionKind.Bundler,
    resolveJsonModule: true,
    // TypeScript 5 would load all of `@types`, and Node's make `setTimeout` wrong for a browser.
    types: NODE_NAMES.test(code) && hasNodeTypes() ? ['node'] : [],
  };
}

type Compiler = typeof TypeScript;

interface BlockCompiler {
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
function blockCompilers(ts: Compiler): (sys: TypeScript.System) => BlockCompiler {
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
        getQuickInfoAtPosition: (...place) => {
          const info = service.getQuickInfoAtPosition(...place);
          return info && withWholeComments(info);
        },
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
