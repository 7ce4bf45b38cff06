import fc from 'fast-check';
import { highlightTokens } from 'prism-code-editor/prism';
import { JSX, TSX } from '../../../core/languages/script/dialect.js';
import { parseScript } from '../../../core/languages/script/script.js';
import { streamOf } from './languages.js';
import { cachingStatements } from './statement-cache.js';

const LONG = 'function A() {\n  const b = `c`;\n  return <p>{b} let</p>;\n}\n'.repeat(50);

const parserOf = (dialect) => (code) => parseScript(code, dialect, (_language, inner) => [inner]);

function expectWholePass(cached, parse, text: string): void {
  expect(highlightTokens(cached(text))).toBe(highlightTokens(streamOf(parse(text))));
}

test.each([
  ['plain statements', LONG],
  ['a template across statements', `${LONG}const a = \`\nconst b = 1\n\`;\n${LONG}`],
  ['a comment across statements', `${LONG}/*\nconst b = 1\n*/\n${LONG}`],
  ['JSX text across statements', `${LONG}<p>\nlet us\n</p>;\n${LONG}`],
  ['parameters across statements', `${LONG}const f = (a = () => {\n  return 1\n}) => a;\n${LONG}`],
])('%s get the colours of a whole pass, before and after an edit', (_name, code) => {
  const parse = parserOf(JSX);
  const cached = cachingStatements(parse);
  for (const text of [code, code.replace('b} let', 'b + 1} if')])
    expectWholePass(cached, parse, text);
});

test.each([JSX, TSX])('so does any text, with %j', (dialect) => {
  const parse = parserOf(dialect);
  const cached = cachingStatements(parse);
  const fragment = fc.constantFrom(
    ...'(){}`"\'.,:;=?/ \n',
    ...'\nconst |\n  return |\nfunction |\nclass |a|=>|<a>|</a>|<a |/*|*/|//|${|new '.split('|'),
  );
  const property = fc.property(fc.array(fragment, { maxLength: 20, size: 'max' }), (parts) =>
    expectWholePass(cached, parse, `// ${'-'.repeat(2000)}\n${parts.join('')}`),
  );
  fc.assert(property, { seed: 14, numRuns: 2000 });
});

test('an edit tokenizes its own statement and the last, and no others', () => {
  const parse = jest.fn(parserOf(JSX));
  const cached = cachingStatements(parse);
  cached(LONG);
  parse.mockClear();
  cached(LONG.replace('`c`', '1'));
  expect(parse.mock.calls).toEqual([['const b = 1;\n  return '], ['return <p>{b} let</p>;\n}\n']]);
});
