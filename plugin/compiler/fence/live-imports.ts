import type { Fence } from './read-fence.js';

const IMPORT =
  /^[ \t]*import\s*(?!\s*type\s+[\w{*])(?:[\w$*{},\s]{1,2000}?\bfrom\s*)?(["'])([^"'\n]+)\1/gm;

/** What a live block imports, but for React, which it always has. Lines are the post's. */
export function importsOf({
  code,
  line,
  isIncluded,
}: Fence): { specifier: string; line?: number }[] {
  return Array.from(code.matchAll(IMPORT), ({ 2: specifier = '', index }) => ({
    specifier,
    line: line && line + (isIncluded ? 0 : code.slice(0, index).split('\n').length),
  })).filter(({ specifier }) => specifier !== 'react');
}
