import { transform } from 'sucrase';
import { callsBareHooks } from './bare-hooks.js';
import { guardLoops } from './guard-loops.js';
import { makeStatements } from './make-statements.js';
import { depthChange, tokensOf } from './tokens.js';

export interface Program {
  /** Plain JavaScript, line for line. It hands its possible components to `__declare`. */
  script: string;
  /** Whether hooks are called outside any function, so that it must run as a component. */
  callsHooks: boolean;
}

/** Throws a `SyntaxError`, with the line in `loc`. */
export function compile(code: string): Program {
  const { code: plain } = transform(makeStatements(code), {
    transforms: ['jsx', 'typescript', 'imports'],
    jsxPragma: '__react.createElement',
    jsxFragmentPragma: '__react.Fragment',
    production: true,
    disableESTransforms: true,
    keepUnusedImports: true,
  });
  const tokens = Array.from(tokensOf(plain));

  const declared: string[] = [];
  const lowerCaseFunctions: string[] = [];
  let depth = 0;
  tokens.forEach((token, index) => {
    const before = tokens[index - 1]?.value ?? '';
    if (depth === 0 && token.type === 'IdentifierName') {
      if (isComponentName(token.value, before)) declared.push(token.value);
      else if (before === 'function') lowerCaseFunctions.push(token.value);
    }
    depth += depthChange(token);
  });

  // The likeliest to be the example is the last one that nothing else uses.
  const isUsed = (name: string): boolean =>
    tokens.some(({ value }, index) => value === name && tokens[index - 1]?.value === '(');
  const likeliestFirst = declared.reverse().sort((a, b) => Number(isUsed(a)) - Number(isUsed(b)));
  // Failing those, a function that nothing calls, provided that there is any JSX to show.
  const count = (name: string): number => tokens.filter(({ value }) => value === name).length;
  const uncalled = lowerCaseFunctions.filter((name) => count('__react') > 0 && count(name) === 1);
  const getters = [...likeliestFirst, ...uncalled.reverse()].map((name) => `()=>${name}`);
  return {
    script: `"use strict";__declare([${getters.join()}]);${guardLoops(plain, tokens).replace(/^"use strict";/, '')}`,
    callsHooks: callsBareHooks(tokens),
  };
}

function isComponentName(name: string, before: string): boolean {
  return /^[A-Z]/.test(name) && /^(?:function|class|const|let|var)$/.test(before);
}
