import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { compileEdit } from '../editing.js';
import { describeError } from './format-value.js';
import { run } from './run.js';
import { Script } from './script.js';

/** Runs an example to its end: what it passed to `out`, each thing that it showed, and its error. */
async function outcomeOf(code, grammarId = 'jsx') {
  const script = new Script();
  const outcome = { values: [], html: [], error: undefined, line: undefined };
  const onError = (error) =>
    Object.assign(outcome, { error, line: describeError(error, script.lineOf(error)).line });
  const { compiled, evaluate } = compileEdit(code, '', { grammarId });
  if (compiled.fault) return { ...outcome, error: compiled.fault, line: compiled.fault.line };
  const results = [];
  try {
    const dispose = run({
      program: compiled,
      evaluate,
      script,
      components: () => ({}),
      modules: { lib: { __esModule: true, default: () => 'default', render: 'theirs', n: 1 } },
      scope: { out: (value) => (outcome.values.push(value), value), package: 'reserved' },
      onLog() {},
      onError,
      onRenderError: onError,
      onResult: (Result) => results.push(Result),
    });
    await new Promise(setImmediate);
    outcome.html = results.map((Result) => renderToStaticMarkup(<Result />));
    dispose();
  } catch (error) {
    onError(error);
  }
  return outcome;
}

const AsyncFunction = (async () => {}).constructor;

async function plainOutcomeOf(code) {
  const outcome = { values: [], error: undefined };
  const program = AsyncFunction('out', `'use strict';${code}\n`);
  await program((value) => (outcome.values.push(value), value)).catch(
    (error) => (outcome.error = error),
  );
  return outcome;
}

const comparable = ({ values, error }) => ({
  values: values.map((value) => (typeof value === 'function' ? 'function' : value)),
  error: error?.name,
});

describe('a program without JSX gives the values of plain evaluation', () => {
  test.each([
    'let n = 0\nfor (const x of [1, 2])\n(n += x)\nout(n)',
    'let n = 3\nwhile (n > 0)\n(n--)\nout(n)',
    'if (false)\n(out(1))\nelse(out(2))',
    'const add = (a) => (b) => out(a + b)\nadd(1)\n(2)',
    'const range = { of: { a: 1 } }\nfor (const k in range.of) out(k)',
    'const of = [1]\nfor (const of of [[2]]) out(of)\nfor (let i = of.length; i--; ) out(i)',
    'const o = { for(x) { out(x) }, while: out }\no.for(1); o.while(2)',
    'const a = 1, b = 2, c = 0\nout(a < b > (c))\nout(a<b>(c))\nconst d = a\n<b\nout(d)',
    'outer: for (const a of [1, 2]) for (;;) { out(a); continue outer }',
    'function* g() { try { yield 1 } finally { out("closed") } }\nfor (const x of g()) break',
    'out(await Promise.resolve(1))\nfor await (const x of [Promise.resolve(2)]) out(x)',
    'out(1)\nif (true) return\nout(2)',
    'out(late())\nfunction late() { return 1 }\nfunction late() { return 2 }',
    'out(`${`for (;;) ${1}`}\n(2)`)\nif (true) /while (x)/.test(out(1))',
    'class A { x; static y = 1; static { out(A.y) } z = 2; #p = out(this.z) }\nout(Object.keys(new A()))',
    'class A { set x(v) { out("setter") } }\nclass B extends A { x = 1 }\nout(new B().x)',
    'function* g() { out(null ?? (yield)); out(out?.(yield)) }\nconst i = g(); i.next(); i.next(1); i.next(2)',
    'const get = async () => ({ json: async () => 1 })\nawait (await get())?.json().then(out)',
    'const o = { n: 1, m() { return this.n } }\nout((o?.m)()); out(o?.m?.() ?? 2); out(delete o?.n)',
    'const React = 1, render = 2, require = 3, exports = 4\nout([React, render, require, exports])',
    'class A { constructor() { out(1) } }\nclass B extends A { constructor() { super(); out(2) } }\nnew B()',
    'function useIt() { out(1) }\nuseIt()\nawait null\nout(2)',
    'out(1), out(2)\nout(this) // no line break after this',
  ])('%j', async (code) => {
    const expected = comparable(await plainOutcomeOf(code));
    expect(expected).toEqual({ values: expect.arrayContaining([expected.values[0]]) });
    expect(comparable(await outcomeOf(code))).toEqual(expected);
  });

  test('and so does any other', async () => {
    // Each `~` is a place where a line may break, and each `#` one where a semicolon may stand.
    const fill = (templates, parts) =>
      fc
        .constantFrom(...templates)
        .chain((template) =>
          fc
            .tuple(...template.split(/([ES~#])/).map((piece) => parts[piece] ?? fc.constant(piece)))
            .map((pieces) => pieces.join('')),
        );
    const gaps = {
      '~': fc.constantFrom(' ', '\n', ' // c\n'),
      '#': fc.constantFrom(';', '\n', ';\n'),
    };
    const { statement } = fc.letrec((tie) => {
      const parts = { ...gaps, E: tie('expression'), S: tie('statement') };
      return {
        expression: fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom(
            'a',
            'b',
            '1',
            'null',
            'o.of',
            'o?.n',
            '"for (;;)"',
            '/[(]/.flags',
            'a++',
          ),
          fill(
            [
              'out(E)',
              '(E)',
              'add(E)~(E)',
              'E~<E',
              'a~< b~> (E)',
              '(E)~?? (E)',
              'E~? E~: E',
              '(a += E)',
              '[E]~[0]',
              '`${E}`',
              'await E',
              '(() =>~E)()',
              'o?.m(E)',
              '(E, E)',
              'E~/ 2',
              'new class { x = a; y }().x',
            ],
            parts,
          ),
        ),
        statement: fc.oneof(
          { maxDepth: 3 },
          fill(['out(E)#', 'E#', '(b = E)#'], parts),
          fill(
            [
              'if (E)~S',
              'if (E)~S else~S',
              'for (const x of [1, 2])~S',
              'for (const k in o.of)~S',
              'for (let i = 0; i < 2; i++)~S',
              'for await (const x of [1])~S',
              'while (fuel-- > 0)~S',
              'do~S while (fuel-- > 0)#',
              '{ S S }',
              'try { S throw 1 } catch { S }',
              'switch (E) { case 1:~S default:~S }',
              '{ const c = E# out(c) }',
              '(function () { S })()#',
              'if (E) return#',
            ],
            parts,
          ),
        ),
      };
    });
    const start =
      'let a = 1, b = 2, fuel = 3; const add = (x) => (y) => x + y, o = { of: { k: 1 }, n: 4, m: (x) => x };\n';
    await fc.assert(
      fc.asyncProperty(fc.array(statement, { minLength: 1, maxLength: 4 }), async (statements) => {
        const code = `${start}${statements.join('')};out([a, b])`;
        const expected = await plainOutcomeOf(code).catch(() => undefined);
        fc.pre(expected !== undefined);
        expect(comparable(await outcomeOf(code))).toEqual(comparable(expected));
      }),
      { seed: 13, numRuns: 600 },
    );
  });
});

test.each([
  ['const ok = false\nif (ok)\n<p>yes</p>', ''],
  ['const ok = true\nif (ok)\n<p>yes</p>\nelse\n<p>no</p>', '<p>yes</p>'],
  ['for (const n of [1, 2])\n<i>{n}</i>', '<i>1</i><i>2</i>'],
  ['if (true) return <p>early</p>\nconst Late = () => <i />', '<p>early</p>'],
  ['<p>a -> b</p>', '<p>a -&gt; b</p>'],
  ['<hr />\n{[1].map((n) => <b key={n}>{n}</b>)}', '<hr/><b>1</b>'],
  ['<hr />\n{ out(1); }', '<hr/>'],
  // What makes these invalid is helped along, and the rest keeps its meaning.
  ['if (false)\n<p>yes</p>\n<hr />\n<br />', '<hr/><br/>'],
  ['let n = 0\nfor (const x of [1, 2])\n(n += x)\n<b>{n}</b>', '<b>3</b>'],
  ['const add = (a) => (b) => a + b\nconst n = add(1)\n(2)\n<b>{n}</b>', '<b>3</b>'],
  ['const a = 1, b = 2\nconst less = a\n<b\n<i>{`${less}`}</i>', '<i>true</i>'],
  ['out(1)\n<div>\n<b />\n{2}\n</div>\n<></>\n<hr />', '<div><b></b>2</div><hr/>'],
  ['const text = `\n<b>x</b>\nfunction () {}`\n<i>{text.length}</i>', '<i>24</i>'],
  ['const f = async function () {}\nfunction () { return <b /> }', '<b></b>'],
  ['type N = number\nconst n: N = 1\n<b>{n as N}</b>\n<i />', '<b>1</b><i></i>'],
  ['const n = 1\ntype N = 1\n;[n].map((m) => <b key={m}>{m}</b>)', '<b>1</b>'],
  ['const n = 1\ninterface P {\n  type: 1\n}\n(<b>{n}</b>)', '<b>1</b>'],
  ['const [n] = useState<number>(1)\n;<b>{n}</b>', '<b>1</b>'],
  ['const [one] = [1, 2].map(() => useRef(1))\n<b>{one.current}</b>', '<b>1</b>'],
  ['const n = await 1\nconst [m] = useState(n)\n<b>{m}</b>', '<b>1</b>'],
  ['<b>{n}</b>\nimport { n } from "lib"', '<b>1</b>'],
  ['import { render } from "lib"\n<b>{render}</b>', '<b>theirs</b>'],
  [
    'import React, * as all from "react"\n<b>{React.useState(1)[0]}{all.useState(2)[0]}</b>',
    '<b>12</b>',
  ],
  ['const f = (React) => <b>{React}</b>\nf(1)', '<b>1</b>'],
  ['export { default } from "lib"', 'default'],
  ['export { A as default }\nconst A = () => "a", B = () => "b"', 'a'],
  ['export const a = 1, [b] = [a]\n<b>{b}</b>', '<b>1</b>'],
  ['const add = (a) => (b) => a + b\nadd(1)', ''],
  ['const make = () => () => <b />\nmake()', '<b></b>'],
  ['const bold = (A) => () => <b><A /></b>, App = () => <i />\nbold(App)', '<b><i></i></b>'],
  ['createElement("b")', '<b></b>'],
  ['#!/usr/bin/env node\n<b />', '<b></b>'],
])('%j shows %j', async (code, html) => {
  const outcome = await outcomeOf(code);
  expect(outcome.error).toBeUndefined();
  expect(outcome.html).toEqual([html]);
});

test.each([
  'class Store {}',
  'const Store = class { items = [] }',
  'export default class Store {}',
  'class Store {}\nStore',
  'function Point(x) { this.x = x }',
  'function Point(x) {}\nnew Point(1)',
  'function Sum(a, b) { return a + b }',
  'const Load = async () => 1',
  'Demo.Part = () => <i />',
  'const subscribe = () => () => "unsubscribed"\nsubscribe()',
])('the helper %j is not shown, with or without a component', async (helper) => {
  expect((await outcomeOf(`function Demo() { return <b /> }\n${helper}`)).html).toEqual([
    '<b></b>',
  ]);
  expect((await outcomeOf(`function Demo() {}\n${helper}`)).html).toEqual(['']);
});

test('a ts fence may have what cannot stand beside JSX', async () => {
  const code = 'const same = <T>(x: T) => x\nenum E { A = 2 }\nout(<number>same<E>(E.A))';
  expect((await outcomeOf(code, 'typescript')).values).toEqual([2]);
});

test('an example may render before and after it waits', async () => {
  const { html } = await outcomeOf('render(<i />)\nawait null\nrender(<b />)');
  expect(html).toEqual(['<i></i>', '<b></b>']);
});

test.each([
  ['await null\n\nthrow new Error("late")', 3, 'late'],
  ['class A { x = 1 }\n\nnothing()', 3, 'nothing is not defined'],
  ['import {\n  n,\n} from "lib"\nexport default\n  nothing', 5, 'nothing is not defined'],
  ['\nimport a from "none"', 2, 'Cannot find the module'],
  ['\nconst [n] = useState(1)\nawait n', 2, 'A hook cannot come before'],
  ['let a\nlet a', 2, 'already been declared'],
  ['const n: number = 1\n<b>\n{n +}\n</b>', 3, 'Unexpected token'],
  ['const a = 1\nconst b = <i /><i />', 2, 'Adjacent JSX elements'],
])('the error in %j is at line %i', async (code, line, message) => {
  expect(await outcomeOf(code)).toMatchObject({
    line,
    error: { message: expect.stringContaining(message) },
  });
});

test.each([
  ['const self = { setTimeout() { return out(this === self) } }\nself.setTimeout()', [true]],
  ['const window = { ResizeObserver: class { a = 1 } }\nout(new window.ResizeObserver().a)', [1]],
  ['const document = {}\ndocument.addEventListener = 1\nout(document)', [{ addEventListener: 1 }]],
  ['const window = null\nout(window?.addEventListener("a"))', [undefined]],
  ['out(globalThis.requestIdleCallback || typeof requestIdleCallback)', ['undefined']],
])('tracking timers and listeners does not change %j', async (code, values) => {
  expect(await outcomeOf(code)).toMatchObject({ values, error: undefined });
});
