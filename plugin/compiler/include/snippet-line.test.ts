import fc from 'fast-check';
import { parseInfo } from '../../core/info/parse-info.js';
import { infoStringOfSnippet } from './snippet-line.js';

function read(line) {
  const warnings = [];
  const info = parseInfo(infoStringOfSnippet(line), (_code, message) => warnings.push(message));
  return { ...info, warnings, lines: info.lineMarks.flatMap(({ ranges }) => ranges).join(' ') };
}

test.each([
  ['<<< @/src/a.js', { language: 'js', file: '<rootDir>/src/a.js', label: 'a.js', lines: '' }],
  ['<<<../a.test.ts', { language: 'ts', file: '../a.test.ts' }],
  ['<<< parts/a.py', { language: 'py', file: 'parts/a.py' }],
  ['<<< @/my notes/a b.css', { file: '<rootDir>/my notes/a b.css', label: 'a b.css' }],
  ['<<< @/Dockerfile', { language: 'dockerfile' }],
  ['<<< ./LICENSE', { language: 'text' }],
  ['<<< @/pages/[id].vue', { file: '<rootDir>/pages/[id].vue', label: '[id].vue' }],
  ['<<< @/pages/[id].vue [A [b]]', { file: '<rootDir>/pages/[id].vue', label: 'A [b]' }],
  ['<<< @/a.js[b]', { file: '<rootDir>/a.js', label: 'b' }],
  [`<<< @/a.js${' '.repeat(9)}{2}${' '.repeat(9)}[b]`, { label: 'b', lines: '2,2' }],
  ['<<< @/a.js{2}', { file: '<rootDir>/a.js', lines: '2,2' }],
  ['<<< @/a.js#set-up {1, 3-4}', { file: '<rootDir>/a.js#set-up', lines: '1,1 3,4' }],
  ['<<< @/a.cs{c#}', { language: 'c#', file: '<rootDir>/a.cs' }],
  ['<<< @/a.cs{1,4-6 c#:line-numbers}', { language: 'c#', lines: '1,1 4,6', lineNumbers: true }],
  ['<<< @/a.js{:line-numbers=5}', { language: 'js', firstLine: 5 }],
  ['<<< @/a.txt{ts wrap}', { language: 'ts', wrap: true }],
  [
    "<<< @/a.js#b{1 ts:no-line-numbers} [Ada's way]",
    { language: 'ts', file: '<rootDir>/a.js#b', label: "Ada's way", lineNumbers: false },
  ],
  [String.raw`\<\<\< @/\_a.js\{2\}`, { file: '<rootDir>/_a.js', lines: '2,2' }],
])('reads %s', (line, expected) => {
  expect(read(line)).toMatchObject({ ...expected, warnings: [] });
});

test.each(['<<<', '<<< back', '<<< see a.js', '<<<<<<< a.js', 'cat <<< a.js', '<<< @/a.js\nb'])(
  '%j is no snippet',
  (line) => expect(infoStringOfSnippet(line)).toBeUndefined(),
);

test('a file name is never read as syntax', () => {
  const unit = fc.constantFrom(...'a"\' =:&,[]()é');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 12 }), (stem) => {
      const name = `${stem}.js`;
      expect(read(`<<< ./${name}`)).toMatchObject({ file: `./${name}`, label: name, warnings: [] });
    }),
    { seed: 5, numRuns: 500 },
  );
});
