import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { fence, temporaryFolder } from '../tests/support/render-post.js';

const ENTRY = `resolve: 'gatsby-plugin-code-fences'`;

/** Each line that must be reported says FAULT. */
const PARTS = [
  '# A `page`',
  fence('tsx', `import * as React from 'react';\nexport const a = <p />;`),
  fence('tsx', 'export const a = <p />; // FAULT'),
  fence('jsx', 'export const a = <p />; // FAULT'),
  fence('javascript {1}', 'export const a = (b) => b; // FAULT'),
  fence('mjs', 'const = 1; // FAULT'),
  fence('ts', `import { Nothing } from 'gatsby-plugin-code-fences/editor'; // FAULT`),
  fence('ts', '// src/a.ts\nexport const a = 1;'),
  fence('ts title="src/b.ts"', `import { a } from './a';\nconst b: string = a; // FAULT`),
  fence('ts', '// src/a.ts\nconst again: string = 1; // FAULT'),
  fence('js', 'lineNumbers: false,'),
  fence('js', '// A remark\nlineNumber: false, // FAULT'),
  fence('js', `options: {\n  live: { indent: 'two' }, // FAULT\n}`),
  fence('js', `plugins: [{ resolve: 'other', options: { a: 1 } }],`),
  fence('js', `plugins: [{ ${ENTRY}, options: { a: 1 } }], // FAULT`),
  fence('ts', `{ ${ENTRY}, options: { strict: 1 } } // FAULT`),
  fence('js', `module.exports = { plugins: [{ ${ENTRY}, options: { a: 1 } }] }; // FAULT`),
  fence('js', `const options = { strict: 1 };\nexport default [{ ${ENTRY}, options }]; // FAULT`),
  '- In a list:\n\n  ```ts\n  missing(); // FAULT\n  ```',
  '````md\n```ts\nonlyShown();\n```\n````',
  fence('json', '{ "a": 1 }'),
  '[Here](#a-page), [there](other.md#b), [away](https://example.com/)',
  '[FAULT](gone.md)',
  '[FAULT](other.md#gone)',
];

test('faulty examples and links are reported at their lines, and nothing else is', () => {
  const page = PARTS.join('\n\n');
  const cwd = temporaryFolder({ 'page.md': page, 'other.md': '## B' });
  const script = path.resolve('scripts/check-docs.js');
  const { status, stdout } = spawnSync(process.execPath, [script, 'page.md'], {
    cwd,
    encoding: 'utf8',
  });
  const reported = Array.from(stdout.matchAll(/^page\.md:(\d+):/gm), ([, line]) => Number(line));
  expect(new Set(reported)).toEqual(
    new Set(page.split('\n').flatMap((line, index) => (line.includes('FAULT') ? index + 1 : []))),
  );
  expect(status).toBe(1);
});
