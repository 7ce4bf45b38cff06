import { declaredComponents } from './declared-components.js';
import { applyEdits, wrap } from './edits.js';
import { guardsAt } from './guards.js';
import { moduleSyntaxOf } from './module-syntax.js';
import { needsOwnCompile } from './needs-own-compile.js';
import { isJsx, placesIn } from './places.js';
import { readProgram, type Reading } from './read-program.js';
import { resultsAt } from './results.js';
import { separateStatements } from './separate-statements.js';
import { timingOf, type Timing } from './timing.js';

export interface Prepared extends Timing {
  /** The example with its JSX and imports, line for line. It talks to the run through `__run`. */
  source: string;
  /** The line of each module's first import. */
  importLines: ReadonlyMap<string, number>;
  needsOwnCompile: boolean;
}

/** A valid program is read as it stands. Only other text is helped along. */
function read(code: string, grammarId: string): Reading {
  const asItStands = readProgram(code, grammarId);
  if (!(asItStands instanceof Error)) return asItStands;
  const isProgram = (text: string): boolean => !(readProgram(text, grammarId) instanceof Error);
  const helped = readProgram(separateStatements(code, isProgram), grammarId);
  if (helped instanceof Error) throw helped;
  return helped;
}

/** Makes of an example what react-live can run. Throws a `SyntaxError`, with the line in `loc`. */
export function prepare(code: string, grammarId: string, guards = guardsAt): Prepared {
  const { source, tree } = read(code.replace(/^#!/, '//'), grammarId);
  const places = placesIn(tree);
  const hasJsx = places.some(({ node }) => isJsx(node));
  const timing = timingOf(tree, places);
  const { edits, imports, importLines, render, defaultName } = moduleSyntaxOf(tree);

  const getters = declaredComponents(places).map((name) => `()=>${name}`);
  const declare = `__run.declare([${getters.join()}],${defaultName && `()=>${defaultName}`});`;
  const rest = { start: timing.componentStart ?? 0, end: source.length };
  const body = applyEdits(source, [
    // The line break ends a last comment.
    timing.componentStart === undefined
      ? wrap(rest, declare, '\n')
      : wrap(rest, `;__run.eachRender(()=>{${declare}`, '\n})'),
    ...edits,
    ...places.flatMap((place) => [...resultsAt(place, hasJsx), ...guards(place, source)]),
  ]);

  // In a function of its own, the example may declare again any name that it is given.
  const example = `((render)=>${timing.isAsync ? 'async' : ''}()=>{${body}})(${render})`;
  return {
    ...timing,
    source: `${imports}__run.start(${example})`,
    importLines,
    needsOwnCompile: needsOwnCompile(places),
  };
}
