/*
 * A unified plugin is a bare function, often without a name. V8 knows which file defined it, but
 * tells only a debugger, so this connects one for a moment.
 */
import { existsSync, readFileSync } from 'node:fs';
import type * as Inspector from 'node:inspector';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInThisContext } from 'node:vm';
import { requireLate } from '../../compiler/require-late.js';

/** The global through which the debugger reaches a function. */
const GLOBAL = '__codeFencesFunction';

/**
 * The name of the package that defined each function, where that can be told. A call takes some
 * tenths of a second, as V8 first lists every script that the process has loaded.
 */
export function packagesOf(functions: readonly object[]): (string | undefined)[] {
  if (functions.length === 0 || !process.features.inspector) return [];
  const session = new (requireLate('node:inspector') as typeof Inspector).Session();
  const urls = new Map<string | undefined, string>();
  session.connect();
  try {
    session.on('Debugger.scriptParsed', ({ params }) => urls.set(params.scriptId, params.url));
    ask(session, 'Debugger.enable');
    return functions.map((each) => packageAt(urls.get(scriptIdOf(each, session))));
  } finally {
    session.disconnect();
  }
}

/** A session on its own thread is answered at once. */
function ask<Reply>(
  session: Inspector.Session,
  method: string,
  parameters = {},
): Reply | undefined {
  let reply: Reply | undefined;
  session.post(method, parameters, (_error, result) => (reply = result as Reply));
  return reply;
}

function scriptIdOf(target: object, session: Inspector.Session): string | undefined {
  // The debugger evaluates in the main context, which under a test runner is not this module's.
  const globals = runInThisContext('globalThis') as Record<string, unknown>;
  globals[GLOBAL] = target;
  const found = ask<Inspector.Runtime.EvaluateReturnType>(session, 'Runtime.evaluate', {
    expression: GLOBAL,
  });
  delete globals[GLOBAL];
  const location = ask<Inspector.Runtime.GetPropertiesReturnType>(
    session,
    'Runtime.getProperties',
    { objectId: found?.result.objectId, ownProperties: true },
  )?.internalProperties?.find(({ name }) => name === '[[FunctionLocation]]');
  return (location?.value?.value as Inspector.Debugger.Location | undefined)?.scriptId;
}

function packageAt(url = ''): string | undefined {
  const file = url.startsWith('file:') ? fileURLToPath(url) : url;
  if (!path.isAbsolute(file)) return undefined;
  for (let folder = file; folder !== (folder = path.dirname(folder));) {
    const manifest = path.join(folder, 'package.json');
    if (!existsSync(manifest)) continue;
    // A manifest with no name only sets the module type of its folder.
    const { name } = JSON.parse(readFileSync(manifest, 'utf8')) as { name?: string };
    if (name) return name;
  }
  return undefined;
}
