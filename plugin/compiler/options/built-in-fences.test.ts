import { builtInFences } from './resolve-fences.js';

const namesFor = (fences) => builtInFences({ fences }).map(([name]) => name);

test.each([
  [undefined, ['bundlephobia']],
  [{ Math: true, mermaid: true }, ['bundlephobia', 'math', 'mermaid']],
  [{ bundlephobia: false, math: false, mine: false }, []],
  [{ bundlephobia: './mine', mermaid: './mine' }, []],
])('%j turns on %j', (fences, names) => expect(namesFor(fences)).toEqual(names));

test('true for any other name lists the built-in fences', () => {
  expect(() => namesFor({ maths: true })).toThrow(/fences\.maths .* bundlephobia, math, mermaid/);
});

test('without its package, mermaid says what to install', () => {
  jest.resetModules();
  const resolve = (name) => {
    if (name.startsWith('mermaid/')) throw new Error('Cannot find module');
    return name;
  };
  jest.doMock('node:module', () => ({
    createRequire: () => Object.assign(() => ({}), { resolve }),
  }));
  const isolated = jest.requireActual('./resolve-fences.js');
  expect(() => isolated.builtInFences({ fences: { mermaid: true } })).toThrow(
    'The option fences.mermaid needs the package mermaid. Run "npm install mermaid@11".',
  );
});
