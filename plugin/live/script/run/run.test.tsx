import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { compileExample } from '../prepare/compile.js';
import { isWholeStatements } from '../prepare/parse.js';
import { prepare } from '../prepare/prepare.js';
import { separateStatements } from '../prepare/separate-statements.js';
import { describeError, formatValue } from './format-value.js';
import { evaluateCompiled, run } from './run.js';
import { Script } from './script.js';

const host = {
  components: () => ({
    a: (props) => <a rel="site" {...props} />,
    var: 'i',
    Provided: () => 'provided',
  }),
  modules: {
    lib: { __esModule: true, default: 'default', named: 'named' },
    broken: new Error('No window'),
  },
  scope: { Button: () => 'site', class: 1, 'a-b': 2 },
  onLog() {},
  onError(error) {
    throw error;
  },
};

/** Runs an example as the build compiled it. meaning.test.tsx runs them as after an edit. */
function htmlOf(text, script = new Script()) {
  let Result;
  const dispose = run({
    ...host,
    program: compileExample({ text, grammarId: 'jsx' }),
    evaluate: evaluateCompiled,
    script,
    onResult: (result) => (Result = result),
  });
  try {
    return renderToStaticMarkup(<Result />);
  } finally {
    dispose();
  }
}

function errorOf(code) {
  const { fault } = compileExample({ text: code, grammarId: 'jsx' });
  if (fault) return fault;
  const script = new Script();
  try {
    htmlOf(code, script);
  } catch (error) {
    return describeError(error, script.lineOf(error));
  }
}

test.each([
  '<b>1</b>',
  '<b>1</b>;',
  '// before\n/* too */\n<b>1</b> // after\n// and more',
  '(\n  <b>1</b>\n);',
  '() => <b>1</b>',
  'function () { return <b>1</b> }',
  'function example() { return <b>1</b> }',
  'function Demo() { return <b>{useState(1)[0]}</b> }',
  'function App() { return <Child /> }\nfunction Child() { return <b>1</b> }',
  'const Context = createContext(1)\nconst Demo = memo(() => <b>{useContext(Context)}</b>)\nconst LIMIT = 2',
  'function Demo() { return <b>1</b> }\nDemo.displayName = "x"',
  'class extends React.Component { render() { return <b>1</b> } }',
  'class Demo extends Component { state = { n: 1 }; render() { return <b>{this.state.n}</b> } }',
  'const n = 1\n<b>{n}</b>',
  'const n = 1; <b>{n}</b>',
  'const n = 1\n() => <b>{n}</b>',
  'const n = 2\n  < 3 ? 1 : 0\nreturn <b>{n}</b>',
  'const one = <b>1</b>\n<>{one}</>',
  "const one = true\n  ? <b>1</b>\n  : <i>it's</i>\n;<>{one}</>",
  '<Late />\nfunction Late() { return <b>1</b> }',
  'const [n] = useState(1)\n<b>{n}</b>',
  'import { useState } from "react"\nconst [n] = useState(1)\n<b>{n}</b>',
  '<b>{useState(1)[0]}</b>',
  'const refs = { one: useRef(1) }\n<b>{refs.one.current}</b>',
  'if (true) { render(<b>{`${React.useState(1)[0]}`}</b>) }',
  'import { useState } from "react"\nrender(<b>{useState(1)[0]}</b>)',
  'const useOne = () => { return useState(1)[0] }\n<b>{useOne()}</b>',
  'const Demo = () => <b>{useState(1)[0]}</b>',
  'const Demo = () => <i />\nrender(<b>1</b>)',
  'const Demo = () => <b>1</b>\nrender(Demo)',
  'export default function Demo() { return <b>1</b> }\nfunction Other() {}',
  'export default () => <b>1</b>',
  'export default <b>1</b>',
  'export const Demo = () => <b>1</b>\nexport const helper = () => 2',
  'interface P { n: number }\nconst same = <T,>(x: T): T => x\nconst n: Array<number> = [same(1)]\n<b>{n[0] as number}</b>',
  'const Button = () => <b>1</b>, React = 0, render = 0, console = 0\n<Button />',
  '[1].map((n) => <b key={n}>{n}</b>)',
  'let n = 0\nfor (const a of [1]) for (let i = 0; i < 1; i++) do { n += a } while (!n)\nfor (const k in {}) {}\n<b>{Symbol.for("a") && `${n}`}</b>',
])('runs %j', (code) => {
  expect(htmlOf(code)).toBe('<b>1</b>');
});

test.each([
  ['', ''],
  ['// nothing', ''],
  ['<hr />\n{[1].map((n) => <b key={n}>{n}</b>)}\n{2}<br />', '<hr/><b>1</b>2<br/>'],
  ['function add(a, b) { return a + b }', ''],
  ["<b>it's</b>\n{/* gap */}\n<i />;<br/>", '<b>it&#x27;s</b><i></i><br/>'],
  [
    '<p>{[1].map((n) => <b key={n}>{n < 2 && "</p>"}</b>)}</p>\n<hr />',
    '<p><b>&lt;/p&gt;</b></p><hr/>',
  ],
  ['<a href="/" /><Button /><Provided />', '<a rel="site" href="/"></a>siteprovided'],
  [
    'import a, { named } from "lib"\nimport type { T } from "types"\n<>{a}{named}</>',
    'defaultnamed',
  ],
])('shows %j', (code, html) => {
  expect(htmlOf(code)).toBe(html);
});

test.each([
  ['const a = 1\n\nconst b = ;', 3],
  ['<b>\n  {1 +}\n</b>', 2],
])('the syntax error in %j is at line %i', (code, line) => {
  expect(errorOf(code)).toEqual({
    message: expect.stringMatching(/^SyntaxError: Unexpected token\D*$/),
    line,
  });
});

describe.each(['jsx', 'tsx', 'typescript'])(
  'in %s, JSX after a line without a semicolon',
  (grammarId) => {
    test.each([
      ['const a = 1\nconst a = 2', 2, /'a' has already been declared/],
      ['const a: number = 1\nlet a = 2', 2, /'a' has already been declared/],
      ['const a: number = 1; const a = 2', 1, /'a' has already been declared/],
      ['import a from "lib"\nclass a {}', 2, /'a' has already been declared/],
      ['function f(b, b) {}\nconst a = 1', 1, /Argument name clash/],
      ['const a = 1\nbreak\na', 2, /Unsyntactic break/],
      ['let a\n1 = a', 2, /Assigning to rvalue/],
      ['let a\ndelete a', 2, /Deleting local variable/],
      ['let a\na = /(/', 2, /Invalid regular expression/],
      ['let a\na = 010', 2, /Invalid number/],
      ['let a\na = "\\u{110000}"', 2, /Code point out of bounds/],
    ])('does not hide the error in %j', (start, line, message) => {
      expect(compileExample({ text: `${start}\n<b>{a}</b>`, grammarId }).fault).toEqual({
        line,
        message: expect.stringMatching(message),
      });
    });
  },
);

test('compiled code is strict', () => {
  expect(htmlOf('const f = function () { return typeof this };\n<b>{f()}</b>')).toBe(
    '<b>undefined</b>',
  );
});

test.each([
  'do {} while (1)',
  'for (;;) try { for (;;); } catch {}',
  'for (const n of { [Symbol.iterator]: () => ({ next: () => ({}) }) });',
])('%j is stopped', (code) => {
  expect(errorOf(code).message).toContain('was stopped');
});

test('a module that failed to load is named, with the reason', () => {
  expect(errorOf('import "broken"').message).toMatch(/"broken".*No window/);
});

test.each([
  'function Demo() { if (true) { useState() } }',
  'const Demo = () => { useState() }',
  'const parts = { Demo() { useState() } }',
  'function useOne() {}',
])('%j does not run as a component', (code) => {
  expect(prepare(code, 'jsx').componentStart).toBeUndefined();
});

test('any text keeps its lines', () => {
  const isProgram = (text) => isWholeStatements(text, 'jsx');
  const unit = fc.constantFrom(
    ...'<b> </b> < > / { } ( ) ` ${ " a 1 ; return function class <T,'.split(' '),
    ' ',
    '\n',
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20 }), (code) => {
      expect(separateStatements(code, isProgram).split('\n')).toHaveLength(code.split('\n').length);
    }),
    { seed: 7, numRuns: 3000 },
  );
});

test('logged values are readable, cycles too', () => {
  const cycle = { map: new Map([['a', 1n]]) };
  cycle.self = cycle;
  expect(formatValue(cycle)).toBe(
    '{map: Map {"a" => 1}, self: {map: Map {"a" => 1}, self: {map: …, self: …}}}',
  );
});
