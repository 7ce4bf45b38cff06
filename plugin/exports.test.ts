import { readFileSync } from 'node:fs';
import ts from 'typescript';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRIES = Object.keys(exports).filter((entry) => entry !== './package.json');

/** An entry holds only lists of names, so anything else in it fails here. */
function exportsOf(entry) {
  const file = `plugin/${entry === '.' ? 'index' : entry}.ts`;
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  return source.statements.flatMap(({ exportClause, isTypeOnly }) =>
    exportClause.elements.map(
      (each) => `${isTypeOnly || each.isTypeOnly ? 'type' : 'value'} ${each.name.text}`,
    ),
  );
}

function documented(entry) {
  const sections = readFileSync('docs/exports.md', 'utf8').split(/^## /m);
  const section = sections.find((text) => text.startsWith(`\`${name}${entry.slice(1)}\`\n`));
  const namesIn = (cell, kind) =>
    Array.from(cell.matchAll(/`(\w+)`/g), ([, each]) => `${kind} ${each}`);
  return Array.from(section.matchAll(/^\|(.*?)\|(.*?)\|/gm)).flatMap(([, values, types]) => [
    ...namesIn(values, 'value'),
    ...namesIn(types, 'type'),
  ]);
}

test.each(ENTRIES)('docs/exports.md lists the values and types of %s, and no others', (entry) => {
  expect(documented(entry).sort()).toEqual(exportsOf(entry).sort());
});
