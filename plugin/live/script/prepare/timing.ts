import type { AnyNode, Program } from 'acorn';
import * as React from 'react';
import { contains, isFunction, withoutParentheses, type Place } from './places.js';

/** When an example's statements run. */
export interface Timing {
  isAsync: boolean;
  /** The offset from which they are a component's body, and run at each render, if they call hooks. */
  componentStart?: number;
}

const isReactHook = (name: string): boolean => name !== 'use' && name in React;

export const isAwait = (node: AnyNode): boolean =>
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

export function timingOf(tree: Program, places: readonly Place[]): Timing {
  const hooks = places.filter(
    (at) => /^use(?:[A-Z]|$)/.test(calleeName(at.node)) && runsAtOnce(at),
  );
  const awaits = places.filter(({ node, isTopLevel }) => isTopLevel && isAwait(node));
  const lastAwait = awaits.at(-1)?.node;
  if (!lastAwait) return { isAsync: false, componentStart: hooks.length ? 0 : undefined };

  // A component cannot wait, so only what follows the last `await` can be one.
  const waitsUntil = tree.body.find((statement) => contains(statement, lastAwait))!.end;
  const hook = hooks.find(({ node }) => node.start >= waitsUntil)?.node;
  const componentStart = hook && tree.body.find((statement) => contains(statement, hook))!.start;

  // Any function may be named like a hook. One of React's is certain to fail.
  const early = hooks.find(({ node }) => node.start < waitsUntil && isReactHook(calleeName(node)));
  if (early) {
    const message = 'A hook cannot come before a top-level `await`. Move the `await` above it.';
    throw Object.assign(new SyntaxError(message), { loc: early.node.loc!.start });
  }
  return { isAsync: true, componentStart };
}
