import { buildBlock, type BlockInput, type BuiltBlock } from '../../../core/block/build-block.js';
import type { Tokenizer } from '../../../core/languages/tokenizer.js';
import type { Report } from '../../../core/problem.js';
import type { ViewWithTypes } from '../types.js';
import type { Highlighter } from '../../../compiler/highlighters/highlighter.js';
import { twoslashView, typeTexts } from './twoslash-view.js';
import type { Annotated } from './types.js';

export interface Types {
  annotated: Annotated;
  /** Types are TypeScript whatever the block's language. */
  tokenize: Tokenizer;
}

export async function prepareTypes(annotated: Annotated, highlighter: Highlighter): Promise<Types> {
  const texts = (): string[] => typeTexts(annotated);
  const request = { language: 'ts', grammarId: 'typescript', texts };
  return { annotated, tokenize: await highlighter.tokenizerFor(request) };
}

/** As in other tools, ranges count the lines that Twoslash leaves. */
export function shownInput(written: BlockInput, { code, emitted }: Annotated): BlockInput {
  return {
    ...written,
    code,
    info: { ...written.info, language: emitted ?? written.info.language },
  };
}

export function buildTypedBlock(
  written: BlockInput,
  { annotated, tokenize: tokenizeTypes }: Types,
  tokenize: Tokenizer,
  paths: string[],
  report: Report,
): BuiltBlock {
  const isCut = annotated.code !== written.code;
  // A cut can take a range's last line or a directive's partner away, which must not fail a build.
  const reportAsWritten: Report = (message, line) =>
    report(message, line && annotated.writtenLines[line - 1], { isNotice: true });

  const input = shownInput(written, annotated);
  const built = buildBlock(input, tokenize, paths, isCut ? reportAsWritten : report);
  const view: ViewWithTypes = {
    ...built.view,
    text: built.view.text ?? (isCut ? annotated.code : undefined),
  };
  const twoslash = twoslashView(annotated, built.lines, tokenizeTypes);
  if (Object.keys(twoslash.lines).length) view.twoslash = twoslash;
  return { ...built, view };
}
