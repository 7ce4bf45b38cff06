import type { NodeWithoutPosition, TwoslashReturnMeta } from 'twoslash';
import { quote } from '../../../core/problem.js';
import type { LineMap } from './line-map.js';
import { shortened } from './read-nodes.js';
import type { Access, Finding } from './types.js';

/** The codes for a module or file that cannot be found. */
const NOT_FOUND = [2307, 2792, 2882, 6053];

const WHERE_IMPORTS_LEAD: Record<Access, string> = {
  anything: "Imports resolve from the site's folder.",
  site: "Imports resolve from the site's folder, and Markdown may import only packages and files in `fileRoot`, but no dot files.",
  packages: 'A post that is not a file of the site may import only installed packages.',
};

/** The compiler's text holds the author's, so it is kept short and free of terminal control codes. */
export const oneLine = (text: string): string =>
  shortened(text.replace(/[\s\p{Cc}]+/gu, ' ').trim(), 300).replace(/(?<![.?…])$/, '.');

/** What an author should know of a block that could be checked. */
export function findingsOf(
  nodes: readonly NodeWithoutPosition[],
  { flagNotations, handbookOptions }: TwoslashReturnMeta,
  lines: LineMap,
  access: Access,
): Finding[] {
  if (flagNotations.some(({ name }) => name === 'noErrorValidation')) return [];
  const findings: Finding[] = [];
  const add = (offset: number, message: string): void =>
    void findings.push({ line: lines.writtenLineAt(offset), message });

  for (const { type, name, start } of flagNotations) {
    if (type !== 'unknown') continue;
    add(
      start,
      `${quote(`@${name}`)} is not a flag of TypeScript or Twoslash, so it stays a comment. Correct it, or write it as /* … */.`,
    );
  }
  // `// @errors` without codes gives `true`.
  const expected: unknown[] = [handbookOptions.errors].flat();
  for (const node of nodes) {
    if (node.type === 'completion' && node.completions.length === 0) {
      add(node.start, 'There are no completions here. Move the `^|` to where the cursor would be.');
    } else if (node.type === 'error' && !expected.includes(node.code)) {
      const hint = NOT_FOUND.includes(Number(node.code)) ? ` ${WHERE_IMPORTS_LEAD[access]}` : '';
      add(
        node.start,
        `TypeScript error ${node.code}: ${oneLine(node.text)}${hint} Correct the code, or add \`// @errors: ${node.code}\` if the error is meant.`,
      );
    }
  }
  return findings;
}

/** Why a block could not be checked at all. */
export function failureOf(error: unknown): Finding {
  const { title, description, recommendation, message } = Object(error) as Record<string, string>;
  const line = Number(/\bline(?:\(s\))? (\d+)/.exec(description ?? '')?.[1]) || undefined;
  const reason = title?.endsWith(' query')
    ? 'A `^?` or `^|` points at no name in the shown code. Move its `^` under one.'
    : description
      ? // Its lines count from the fence, and ours from the top of the post.
        oneLine(`${oneLine(description)} ${recommendation}`).replace(
          /\bline(?:\(s\))? [\d, ]*\d/g,
          '$& of the block',
        )
      : `${oneLine(message ?? String(error))} Check its flags, or remove \`twoslash\`.`;
  return { line, message: `The block is shown as written, without types. ${reason}` };
}
