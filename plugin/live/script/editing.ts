/* The entry of the chunk that an edit needs: acorn, sucrase and react-live. Import it only lazily. */
import { renderElementAsync } from 'react-live';
import type { LiveSetup } from '../../render/live-block/types.js';
import { compileExample } from './prepare/compile.js';
import { moveHiddenLines } from './prepare/hidden-lines.js';
import type { Runnable } from './use-compiled.js';

export function compileEdit(
  text: string,
  original: string,
  { grammarId, hidden }: Pick<LiveSetup, 'grammarId' | 'hidden'>,
): Runnable {
  const source = { text, grammarId, hidden: hidden && moveHiddenLines(hidden, original, text) };
  return { text, compiled: compileExample(source), evaluate: renderElementAsync };
}
