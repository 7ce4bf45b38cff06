import { unescapeMarkdown } from '../../core/info/escapes.js';

/** `<<< path#region{options} [label]`, of which only the path is needed. */
const SNIPPET =
  /^<<<(?!<)\s*(?<path>.+?)(?<region>#[\w.:*-]+)?\s*(?:\{(?<options>[^{}]*)\})?(?:\s*\[(?<label>.+)\])?$/;
/** Prose may start with `<<<` too, so a path starts like one, or is one word with an extension. */
const PATH = /^(?:@|\.\.?)\/.*[^\]]$|^[\w.][^\s<>]*\.[a-z]\w*$/i;
/** `1,4-6 c#:line-numbers twoslash`, each part optional. */
const OPTIONS = /^\s*(?<lines>\d[\d\s,-]*)?(?<language>[^\s:]*)(?<rest>.*)$/;

/** The info string that does what a VitePress `<<< @/file` line asks; nothing for any other line. */
export function infoStringOfSnippet(line: string): string | undefined {
  const snippet = SNIPPET.exec(unescapeMarkdown(line.trim()))?.groups ?? {};
  const { path = '', region = '', options = '', label } = snippet;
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

function languageOf(fileName: string): string {
  return /(?<=\.)[\w+-]+$|^(?:Docker|Make)file$/i.exec(fileName)?.[0] ?? 'text';
}

/** By number, since a backslash does not keep a bracket from closing a label. */
const escape = (text: string): string =>
  text.replace(/["'&\\[\]]/g, (character) => `&#${character.charCodeAt(0)};`);
