import type { Fence } from './read-fence.js';

const IMPORT =
  /^[ \t]*import\s*(?!\s|type\s+[\w{*])(?:[\w$*{},\s]{1,2000}?\bfrom\s*)?(["'])([^"'\n]+)\1/gm;

/** What a live block imports, but for React, which it always has. Lines are the post's. */
export function importsOf({
  code,
  line,
  isIncluded,
}: Fence): { specifier: string; line?: number }[] {
  let lineInCode = 1;
  let counted = 0;
  return Array.from(code.matchAll(IMPORT), ({ 2: specifier = '', index }) => {
    lineInCode += code.slice(counted, index).split('\n').length - 1;
    counted = index;
    return { specifier, line: line && line + (isIncluded ? 0 : lineInCode) };
  }).filter(({ specifier }) => specifier !== 'react');
}
