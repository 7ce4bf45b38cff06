import type { BlockView } from '../../core/view/types.js';

export const mayHaveDirectives = (code: string): boolean => /highlight-|hide-|\[!code /.test(code);

/** A fence's text without directives and hidden lines. Where it has none, signs and prompts stay. */
export const excerptOf = (code: string, view: BlockView): string =>
  mayHaveDirectives(code) ? (view.text ?? code) : code;
