import convertCommand from 'npm-to-yarn';
import { convertInstall, isInstall } from './install-command.js';
import { isHarmless, type Manager } from './npm-flags.js';

export const OTHER_MANAGERS: readonly Manager[] = ['yarn', 'pnpm', 'bun'];

/** A word, with the spaces and escaped line breaks before it. Comments and redirections are none. */
const WORD = /(?:[ \t]|\\\n)+(?!#|\d?>)(?:"[^"\n]*"|'[^'\n]*'|\\.|[^\s&;|\\])+/g;
const COMMAND = new RegExp(
  String.raw`(?<=^[ \t]*|\$ |&& |\|\| |; |sudo )np[mx](?:${WORD.source})+`,
  'gm',
);
/** Flags that change where or whether a command runs, and that the others spell in other ways. */
const ONLY_NPM = /^(?:-ws?|--(?:workspaces?|include-workspace-root|prefix|if-present))(?:=|$)/;

/** Rewrites the npm commands in a block. One that has no equivalent stays, since it still works. */
export function convertCommands(code: string, manager: Manager): string {
  return code.replace(COMMAND, (command) => {
    const words = command.match(WORD)!;
    if (command.startsWith('npx')) return convertNpx(words, manager) ?? command;
    return (isInstall(words) ? convertInstall : convertOther)(words, manager) ?? command;
  });
}

function convertNpx(words: string[], manager: Manager): string | undefined {
  // The flags after the package's name are the package's.
  const first = words.findIndex(
    (word) => !/^\s*(?:-y|--yes)$/.test(word) && !isHarmless(word.trim()),
  );
  if (first < 0 || /^\s*-(?!-package=)/.test(words[first]!)) return undefined;
  return convertCommand('npx', manager) + words.slice(first).join('');
}

function convertOther(words: string[], manager: Manager): string | undefined {
  const dashes = words.findIndex((word) => word.trim() === '--');
  const own = dashes < 0 ? words : words.slice(0, dashes);
  if (own.some((word) => ONLY_NPM.test(word.trim()))) return undefined;
  const kept = [...own.filter((word) => !isHarmless(word.trim())), ...words.slice(own.length)];

  // The library stops at a line break or `&`, and makes a space of the first `=` for bun.
  const hidden = kept.join('').replace(/[\n&=]/g, (sign) => `\0${sign.charCodeAt(0)}`);
  const converted = convertCommand(`npm${hidden}`, manager);
  // It adds a line of comment to what it cannot convert.
  if (converted.includes('\n')) return undefined;
  return converted.replace(/\0(\d\d)/g, (_, code: string) => String.fromCharCode(Number(code)));
}
