import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { NodeCompletion, NodeHover, NodeWithoutPosition } from 'twoslash';
import type { QuickInfo, SymbolDisplayPart } from 'typescript';
import { withSlashes } from '../../../compiler/paths.js';
import type { NoteKind } from '../type-table.js';
import type { LineMap } from './line-map.js';
import type { Annotated } from './types.js';

/** `// @log: text` and its like put a note under the next line. */
export const KIND_OF_TAG: Record<string, NoteKind> = {
  annotate: 'remark',
  log: 'remark',
  warn: 'warning',
  error: 'error',
};

const MAX_COMPLETIONS = 8;
const MAX_TYPE_CHARACTERS = 2000;

type Annotations = Pick<Annotated, 'hovers' | 'stretches' | 'notes'>;

/** Places Twoslash's nodes, whose offsets are in the code as written. `tidy` is given every text. */
export function readNodes(
  nodes: readonly NodeWithoutPosition[],
  lines: LineMap,
  tidy: (text: string) => string,
): Annotations {
  const { hovers, stretches, notes }: Annotations = { hovers: [], stretches: [], notes: [] };
  const brief = (text: string): string => shortened(tidy(text), MAX_TYPE_CHARACTERS);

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
  return [...names.slice(0, MAX_COMPLETIONS), ...(names[MAX_COMPLETIONS] ? ['…'] : [])].join('\n');
}

/** A page carries every popup, and some of Node's comments run to several screens. */
const MAX_DOC_CHARACTERS = 500;
const MAX_TAG_CHARACTERS = 160;
const SHOWN_TAGS = /^(?:deprecated|param|returns?|throws|default(?:Value)?)$/;

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most).replace(/\s\S{0,40}$|[\ud800-\udbff]$/, '')}…` : text;

/**
 * TypeScript splits a comment into parts at each `{@link}`. Twoslash joins a description's parts with
 * line breaks, and a tag's with nothing, which glues a link's target to its text. So it gets one part.
 */
export function withWholeComments(info: QuickInfo): QuickInfo {
  const whole = (parts: SymbolDisplayPart[] | undefined): SymbolDisplayPart[] | undefined => {
    const texts = parts?.map(({ kind, text }) => (kind === 'linkName' ? `${text} ` : text));
    return texts && [{ kind: 'text', text: texts.join('') }];
  };
  return {
    ...info,
    documentation: whole(info.documentation),
    tags: info.tags?.map((tag) => ({ ...tag, text: whole(tag.text) })),
  };
}

/** `{@link target}`, `{@link target text}` or `{@link target | text}`. A target may be `name(a, b)`. */
const LINK = /\{@link\w* ((?:[^ |{}()]|\([^(){}]*\))+)(?:[ |]+([^ |{}][^{}]*?)?)? ?\}/g;

/** One line, with links reduced to their text. */
const plain = (markdown: string): string =>
  markdown
    .replace(/\s+/g, ' ')
    .replace(/\[MDN Reference\]\([^)]*\)/g, '')
    .replace(LINK, (_, target: string, text?: string) => text ?? target)
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/\*\*([^*]+)\*\*/g, '$1')
    .trim();

/** The start of a doc comment and its main tags, one paragraph a line. */
export function docsOf({ docs = '', tags = [] }: Pick<NodeHover, 'docs' | 'tags'>): string {
  const prose = docs
    .slice(0, MAX_DOC_CHARACTERS * 4)
    .split('```')[0]!
    .split(/\n\s*\n|\n(?=\s*[-*] )/)
    .map(plain)
    .filter(Boolean)
    .join('\n');
  const tagLines = tags
    .filter(([name]) => SHOWN_TAGS.test(name))
    .map(([name, text = '']) => `@${name} ${text.slice(0, MAX_TAG_CHARACTERS * 4)}`)
    .map((line) => shortened(plain(line), MAX_TAG_CHARACTERS));
  return [shortened(prose, MAX_DOC_CHARACTERS), ...tagLines].filter(Boolean).join('\n');
}

/** The compiler names a module by its full path, which must not reach a page. */
export function withoutMachinePaths(siteDirectory: string): (text: string) => string {
  const replacements: [folder: string, shown: string][] = [];
  for (const site of new Set([siteDirectory, realpathSync(siteDirectory)])) {
    for (let folder = site; folder !== path.dirname(folder); folder = path.dirname(folder)) {
      replacements.push([withSlashes(folder), withSlashes(path.relative(site, folder)) || '.']);
    }
  }
  replacements.sort(([a], [b]) => b.length - a.length);

  // A path is quoted after one of these words. Elsewhere, `"/home/x"` is the author's own string.
  const QUOTED_PATH =
    /(?<=(?:import\(|\b(?:module|namespace|file|at|to|from|in) |^|\. )['"]{1,2})(?:[a-z]:)?\/[^'"\n]*/gi;
  return (text) =>
    text.replace(QUOTED_PATH, (file) => {
      const [folder, shown] = replacements.find(([each]) => file.startsWith(`${each}/`)) ?? [];
      const relative = folder ? shown! + file.slice(folder.length) : file;
      return relative.replace(/^.*\/node_modules\//, '');
    });
}
