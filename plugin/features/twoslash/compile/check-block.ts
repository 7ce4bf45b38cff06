import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Twoslash from 'twoslash/core';
import type TypeScript from 'typescript';
import { compilerOptionsFor } from './compiler-options.js';
import { blockCompilers } from './compiler.js';
import { accessRule } from './file-access.js';
import { failureOf, findingsOf, oneLine } from './findings.js';
import { LineMap } from './line-map.js';
import { withoutMachinePaths } from './machine-paths.js';
import { KIND_OF_TAG, readNodes } from './read-nodes.js';
import type { CheckerSetup, CheckRequest, CheckResult, Inputs, Packages } from './types.js';
import { watchedSystem } from './watched-system.js';

/** Loads the compiler, and gives the function that checks one block. No code of a block is run. */
export function blockChecker(
  setup: CheckerSetup,
  packages: Packages,
): (request: CheckRequest) => CheckResult {
  const { siteDirectory } = setup;
  const require = createRequire(path.join(packages.twoslash.directory, 'package.json'));
  const { createTwoslasher } = require('twoslash/core') as typeof Twoslash;
  const ts = require(packages.typescript.directory) as typeof TypeScript;
  const libDirectory = path.join(packages.typescript.directory, 'lib');
  const compilerWith = blockCompilers(ts);
  const tidy = withoutMachinePaths(siteDirectory);

  function check({ code, extension, access }: CheckRequest, inputs: Inputs): CheckResult {
    const isAllowed = accessRule(access, setup);
    const sys = watchedSystem(ts.sys, { siteDirectory, libDirectory, isAllowed, inputs });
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
    return { annotated, findings, inputs };
  }

  return (request) => {
    const inputs: Inputs = {};
    try {
      return check(request, inputs);
    } catch (error) {
      return { findings: [failureOf(error)], inputs };
    }
  };
}
