import type { AnyNode, Program } from 'acorn';
import * as React from 'react';
import {
  applyEdits,
  contains,
  isFunction,
  isJsx,
  placesIn,
  withoutParentheses,
  wrap,
  type Place,
} from './edits.js';
import { guardsAt } from './guards.js';
import { moduleSyntaxOf } from './module-syntax.js';
import { isWholeStatements, readProgram, type Reading } from './parse.js';
import { declaredComponents, resultsAt } from './results.js';
import { separateStatements } from './separate-statements.js';

interface Prepared extends Timing {
  /** The example with its JSX and imports, line for line. It talks to the run through `__run`. */
  source: string;
  /** The line of each module's first import. */
  importLines: ReadonlyMap<string, number>;
}

/** A valid program is read as it stands. Only other text has semicolons added. */
function read(code: string, grammarId: string): Reading {
  const asItStands = readProgram(code, grammarId);
  if (!(asItStands instanceof Error)) return asItStands;
  const isProgram = (text: string): boolean => isWholeStatements(text, grammarId);
  const helped = readProgram(separateStatements(code, isProgram), grammarId);
  if (helped instanceof Error) throw helped;
  return helped;
}

/** Rewrites an example so that it can run in a function, and say what to show. Throws a `SyntaxError`, with the line in `loc`. */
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
  };
}

/** When an example's statements run. */
interface Timing {
  isAsync: boolean;
  /** The offset from which they are a component's body, and run at each render, if they call hooks. */
  componentStart?: number;
}

const isReactHook = (name: string): boolean => name !== 'use' && name in React;

const isAwait = (node: AnyNode): boolean =>
  node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);

function calleeName(node: AnyNode): string {
  if (node.type !== 'CallExpression') return '';
  const name = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
  return name.type === 'Identifier' ? name.name : '';
}

/** At the top level, or in a function that is called there on the spot, or by `map`. */
function runsAtOnce(place: Place): boolean {
  if (place.isTopLevel) return true;
  let owner = place.parent;
  while (owner && !isFunction(owner.node)) owner = owner.parent;
  let call = owner?.parent;
  while (call?.node.type === 'ParenthesizedExpression') call = call.parent;
  if (call?.node.type !== 'CallExpression') return false;
  const isCalled = withoutParentheses(call.node.callee) === owner!.node;
  return (isCalled || calleeName(call.node) === 'map') && runsAtOnce(call);
}

function timingOf(tree: Program, places: readonly Place[]): Timing {
  const hooks = places.filter(
    (at) => /^use(?:[A-Z]|$)/.test(calleeName(at.node)) && runsAtOnce(at),
  );
  const awaits = places.filter(({ node, isTopLevel }) => isTopLevel && isAwait(node));
  const lastAwait = awaits.at(-1)?.node;
  if (!lastAwait) return { isAsync: false, componentStart: hooks.length ? 0 : undefined };

  // A component cannot `await`, so only the statements after the last one can be its body.
  const waitsUntil = tree.body.find((statement) => contains(statement, lastAwait))!.end;
  const hook = hooks.find(({ node }) => node.start >= waitsUntil)?.node;
  const componentStart = hook && tree.body.find((statement) => contains(statement, hook))!.start;

  // Only React's own hooks are sure to fail before an `await`; any function may be named `use…`.
  const early = hooks.find(({ node }) => node.start < waitsUntil && isReactHook(calleeName(node)));
  if (early) {
    const message = 'A hook cannot come before a top-level `await`. Move the `await` above it.';
    throw Object.assign(new SyntaxError(message), { loc: early.node.loc!.start });
  }
  return { isAsync: true, componentStart };
}
