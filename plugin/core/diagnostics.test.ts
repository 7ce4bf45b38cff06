import { readFileSync } from 'node:fs';
import { diagnostic, SEVERITIES, withoutPlace, withPlace } from './diagnostics.js';

test('docs/troubleshooting.md has a row for each code, with its severity, and for no other', () => {
  const page = readFileSync('docs/troubleshooting.md', 'utf8');
  const rows = page.matchAll(/^\| `([a-z-]+)` +\| (\w+) +\| [^\s|].*\| [^\s|].*\|$/gm);
  expect(Array.from(rows, ([, code, severity]) => [code, severity]).sort()).toEqual(
    Object.entries(SEVERITIES).sort(),
  );
});

test.each([
  ['a: b.md', 3, 'a: b.md:3: 4: Mend it.'],
  ['a.md', undefined, 'a.md: 4: Mend it.'],
])('the place %s, %s is in the message and in fields', (file, line, message) => {
  const placed = withPlace(diagnostic('bad-id', '4: Mend it.'), file, line);
  expect(placed).toMatchObject({ file, line, message });
  expect(withoutPlace(placed)).toBe('4: Mend it.');
});
