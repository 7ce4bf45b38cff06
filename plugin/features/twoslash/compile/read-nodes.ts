import type { NodeCompletion, NodeWithoutPosition } from 'twoslash';
import type { NoteKind } from '../types.js';
import { docsOf, shortened } from './hover-docs.js';
import type { LineMap } from './line-map.js';
import type { Annotated } from './types.js';

/** `// @log: text` and its like put a note under the next line. */
export const KIND_OF_TAG: Record<string, NoteKind> = {
  annotate: 'remark',
  log: 'remark',
  warn: 'warning',
  error: 'error',
};

const MOST_COMPLETIONS = 8;
const MOST_TYPE_CHARACTERS = 2000;

type Annotations = Pick<Annotated, 'hovers' | 'stretches' | 'notes'>;

/** Places Twoslash's nodes, whose offsets are in the code as written. `tidy` is given every text. */
export function readNodes(
  nodes: readonly NodeWithoutPosition[],
  lines: LineMap,
  tidy: (text: string) => string,
): Annotations {
  const { hovers, stretches, notes }: Annotations = { hovers: [], stretches: [], notes: [] };
  const brief = (text: string): string => shortened(tidy(text), MOST_TYPE_CHARACTERS);

  // Tags come first from Twoslash, but their notes must not part a word from its query.
  const isTag = ({ type }: NodeWithoutPosition): boolean => type === 'tag';
  for (const node of [...nodes.filter((each) => !isTag(each)), ...nodes.filter(isTag)]) {
    if (node.type === 'tag') {
      const [line, kind] = [lines.lineFrom(node.start), KIND_OF_TAG[node.name]!];
      if (typeof node.text === 'string') notes.push({ line, column: 0, kind, text: node.text });
      continue;
    }
    const spans = lines.spansOf(node);
    const span = spans.at(-1);
    if (!span) continue;
    const addNote = (kind: NoteKind, text: string, column = span.start): void =>
      void notes.push({ line: span.line, column, kind, text: brief(text) });

    if (node.type === 'hover') {
      // What the compiler says of a name that it cannot find.
      if (node.text === 'any' || !node.text) continue;
      hovers.push({ ...span, type: brief(node.text), docs: tidy(docsOf(node)) || undefined });
    } else if (node.type === 'query') {
      stretches.push({ ...span, kind: 'queried' });
      addNote('query', node.text);
    } else if (node.type === 'completion') {
      const typed = /[\w$]*$/.exec(node.completionsPrefix)![0];
      if (node.completions.length) addNote('completions', listOf(node), span.start - typed.length);
    } else if (node.type === 'highlight') {
      stretches.push({ ...span, kind: 'pointed' });
      if (node.text) addNote('remark', node.text);
    } else {
      for (const each of spans) stretches.push({ ...each, kind: 'faulty' });
      addNote('error', `${node.text} ts(${node.code})`, 0);
    }
  }
  return { hovers, stretches, notes };
}

function listOf({ completions }: Pick<NodeCompletion, 'completions'>): string {
  const names = completions.map(({ name }) => name);
  return [...names.slice(0, MOST_COMPLETIONS), ...(names[MOST_COMPLETIONS] ? ['…'] : [])].join(
    '\n',
  );
}
