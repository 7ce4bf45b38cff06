/* Runs an example as `live/script/run` does, but not through react-live, which knows only one realm. */
import { compileFunction } from 'node:vm';
import type { ReactElement } from 'react';
import { element, toHtml } from '../../core/view/tree.js';
import { compileExample } from '../../live/script/prepare/compile.js';
import { isFunction, lineOf, wrap, type Place } from '../../live/script/prepare/edits.js';
import { guardsAt } from '../../live/script/prepare/guards.js';
import { createEnvironment } from '../../live/script/run/environment.js';
import { addLogLine } from '../../live/script/run/format-value.js';
import { createRecorder } from '../../live/script/run/recorder.js';
import type { Scope } from '../../live/script/run/scope.js';
import { loadModule } from './load-module.js';
import { LeftToBrowser } from './needs-browser.js';
import { furnishRealm } from './realm.js';
import { arePromisesTracked, type DryRun } from './dry-run.js';
import type { Sources, Start } from './types.js';
import { VirtualTimers } from './virtual-timers.js';

/** An example that still waits after this many timers is left to the browser. */
const MAX_TIMERS = 200;

/** The usual guards, and those for code that goes on after an `await`. */
const guards: typeof guardsAt = (place, source) => {
  const { node } = place;
  // An async function that calls itself is a loop too.
  if (node.type === 'AwaitExpression')
    return [wrap(node.argument, ` (__run.tick(${lineOf(node)}),`, ')')];
  const usual = guardsAt(place, source);
  return mayFollowAwait(place, source) && arePromisesTracked()
    ? [...usual, wrap(node, ' __run.timed(()=>', ')')]
    : usual;
};

/** Whether this is a call in async code that means the same inside an arrow function. */
function mayFollowAwait({ node, parent }: Place, source: string): boolean {
  if (node.type !== 'CallExpression' || !source.includes('await')) return false;
  if (/\b(?:await|yield)\b/.test(source.slice(node.start, node.end))) return false;
  for (let outer = parent; outer; outer = outer.parent) {
    if (outer.node.type === 'ChainExpression') return false;
    if (isFunction(outer.node)) return (outer.node as { async?: boolean }).async === true;
  }
  return true;
}

export const start: Start = ({ block, sources, components, labels, dryRun }) => {
  const { grammarId, hidden } = block.live;
  const text = block.text ?? block.code;
  const compiled = dryRun.step(() => compileExample({ text, grammarId, hidden }, guards));
  if (!compiled) return undefined;
  if ('fault' in compiled) {
    dryRun.ending = { fault: compiled.fault };
    return undefined;
  }
  const importLines = new Map(compiled.importLines);
  const timers = new VirtualTimers();
  furnishRealm(dryRun, timers.globals);
  const siteScope = sources.siteScope && loadModule(sources, sources.siteScope, dryRun)?.default;
  const siteFault = dryRun.ending?.fault;
  if (siteFault)
    siteFault.message = `The \`live.scope\` module could not be loaded. ${siteFault.message}`;
  const modules = loadImports(sources, importLines, dryRun);

  const lines: string[] = [];
  let shown: ReactElement | undefined;
  dryRun.step(() => {
    const { names } = createEnvironment(
      {
        components: () => components,
        modules,
        scope: { ...siteScope, ...block.live.bindings?.() },
        onLog: (text) => addLogLine(lines, text),
        onError: dryRun.end,
      },
      importLines,
    );
    const __run = {
      ...createRecorder((result) => (shown = result), dryRun.end),
      watch: (_line: number, value: unknown) => value,
      report: dryRun.end,
      tick: dryRun.tick,
      timed: dryRun.timed,
      tracked: (object: unknown) => object,
    };
    const scope = { ...names, ...timers.globals, console: silenced(names.console as Scope), __run };
    const example = compileFunction(compiled.code, Object.keys(scope), {
      parsingContext: dryRun.realm,
      filename: dryRun.filename,
    });
    Reflect.apply(example, undefined, Object.values(scope));
  });

  for (let count = 0; !shown && count < MAX_TIMERS; count++) {
    const timer = timers.next();
    if (timer) dryRun.step(timer);
  }
  if (!shown) dryRun.end(new LeftToBrowser());
  return { node: shown, frame: (html) => framed(html, lines, labels.result) };
};

/** The block's console, with the methods that would print in the build's own output doing nothing. */
const silenced = (methods: Scope): Scope =>
  Object.fromEntries(
    Object.entries(methods).map(([name, method]) => [
      name,
      method === Reflect.get(console, name) ? () => {} : method,
    ]),
  );

function loadImports(sources: Sources, lines: ReadonlyMap<string, number>, dryRun: DryRun): Scope {
  const modules = new Map<string, unknown>();
  for (const [specifier, line] of dryRun.ending ? [] : lines) {
    if (!Object.hasOwn(sources.imports, specifier)) continue;
    modules.set(specifier, loadModule(sources, sources.imports[specifier]!, dryRun));
    const fault = dryRun.ending?.fault;
    if (fault) {
      fault.message = `The module "${specifier}" could not be loaded. ${fault.message}`;
      fault.line = line;
      break;
    }
  }
  return Object.fromEntries(modules);
}

/** The markup of `ExampleOutput`, without its live regions, since a snapshot never changes. */
function framed(html: string, lines: readonly string[], label: string): string {
  const logs = lines.map((line) => element('div', {}, [line]));
  const output = toHtml(element('div', { class: 'gatsby-code-console', translate: 'no' }, logs));
  const heading = toHtml(element('div', { class: 'gatsby-code-result-label' }, [label]));
  return `${heading}<div class="gatsby-code-preview">${html}</div>${output}`;
}
