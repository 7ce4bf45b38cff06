import { highlightText } from 'prism-code-editor/prism';
import 'prism-code-editor/prism/languages/jsx';
import { cachingStatements } from './statement-cache.js';

const LONG = 'function A() {\n  const b = `c`;\n  return <p>{b} let</p>;\n}\n'.repeat(50);

test.each([
  ['plain statements', LONG],
  ['a template across statements', `${LONG}const a = \`\nconst b = 1\n\`;\n${LONG}`],
  ['a comment across statements', `${LONG}/*\nconst b = 1\n*/\n${LONG}`],
])('%s get the colours of a whole pass, before and after an edit', (_name, code) => {
  const cached = cachingStatements('jsx');
  for (const text of [code, code.replace('b} let', 'b + 1} if')]) {
    expect(highlightText(text, cached)).toBe(highlightText(text, 'jsx'));
  }
});
