import { transform, type Transform } from 'sucrase';

const TYPE_STATEMENT =
  /^\s*(?:export\s+)?(?:type\s+(?:\w+\s*[=<]|\{)|(?:interface|declare|import\s+type)\s)/;

/**
 * TypeScript less its types, line for line and with its JSX. react-live has sucrase in the bundle
 * already, and a parser with a tree for types is too heavy to add.
 */
export function withoutTypes(code: string, transforms: Transform[]): string {
  const lines = code.split('\n');
  return (
    transform(code, {
      transforms: ['typescript', ...transforms],
      jsxRuntime: 'preserve',
      disableESTransforms: true,
      keepUnusedImports: true,
    })
      .code.split('\n')
      // A statement that is all types goes with its semicolon, which could join the two around it.
      .map((line, index) => (!line.trim() && TYPE_STATEMENT.test(lines[index] ?? '') ? ';' : line))
      .join('\n')
  );
}
