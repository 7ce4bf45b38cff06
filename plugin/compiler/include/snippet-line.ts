import { unescapeMarkdown } from '../../core/info/escapes.js';

/*
 * `<<< path#region{options} [label]`, of which only the path is needed. The parts are taken off the
 * end one by one, as a single pattern would try every way of sharing the spaces among them.
 */
const OPENER = /^<<<(?!<)(.+)$/;
const BRACES = /\{([^{}]*)\}$/;
const REGION = /#[\w.:*-]+$/;
/** Prose may start with `<<<` too, so a path starts like one, or is one word with an extension. */
const PATH = /^(?:@|\.\.?)\/.*[^\]]$|^[\w.][^\s<>]*\.[a-z]\w*$/i;
/** `1,4-6 c#:line-numbers twoslash`, each part optional. */
const OPTIONS = /^\s*(?<lines>\d[\d\s,-]*)?(?<language>[^\s:]*)(?<rest>.*)$/;

/** The info string that does what a VitePress `<<< @/file` line asks; nothing for any other line. */
export function infoStringOfSnippet(line: string): string | undefined {
  const written = OPENER.exec(unescapeMarkdown(line.trim()))?.[1]!.trim() ?? '';
  const [unlabelled, label] = splitLabel(written);
  const [braces = '', options = ''] = BRACES.exec(unlabelled) ?? [];
  const target = withoutEnd(unlabelled, braces).trimEnd();
  const region = REGION.exec(target)?.[0] ?? '';
  const path = withoutEnd(target, region);
  if (!PATH.test(path)) return undefined;

  const { lines, language, rest } = OPTIONS.exec(options)!.groups!;
  const name = path.slice(path.lastIndexOf('/') + 1);
  return [
    `${language || languageOf(name)}${rest}`,
    lines && `{${lines.trim()}}`,
    `[${escape(label ?? name)}]`,
    `file="${escape(path.replace(/^@\//, '<rootDir>/') + region)}"`,
  ]
    .filter(Boolean)
    .join(' ');
}

const withoutEnd = (text: string, end: string): string => text.slice(0, text.length - end.length);

/** A path may have brackets too, as in `[id].vue`, so a bracket after a space is preferred. */
function splitLabel(text: string): [rest: string, label?: string] {
  if (!text.endsWith(']')) return [text];
  const afterSpace = text.search(/(?<=[\s}])\[/);
  const start = afterSpace < 0 ? text.indexOf('[') : afterSpace;
  const label = text.slice(start + 1, -1);
  return start > 0 && label ? [text.slice(0, start).trimEnd(), label] : [text];
}

function languageOf(fileName: string): string {
  return /(?<=\.)[\w+-]+$|^(?:Docker|Make)file$/i.exec(fileName)?.[0] ?? 'text';
}

/** As character references, since a backslash does not keep a bracket from closing a label. */
const escape = (text: string): string =>
  text.replace(/["'&\\[\]]/g, (character) => `&#${character.charCodeAt(0)};`);
