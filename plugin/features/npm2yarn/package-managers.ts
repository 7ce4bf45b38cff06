import convertCommand from 'npm-to-yarn';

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

const ADD = /^(?:install|i|add)$/;
const REMOVE = /^(?:uninstall|un|remove|rm|r)$/;

const isInstall = ([verb = '']: readonly string[]): boolean =>
  [ADD, REMOVE, /^ci$/].some((pattern) => pattern.test(verb.trim()));

/**
 * Converts `npm install`, `ci` or `uninstall`, given its words with the space before each.
 * npm-to-yarn passes unknown flags through and takes any flag for a package, so it is not used here.
 */
function convertInstall(
  [writtenVerb = '', ...words]: readonly string[],
  manager: Manager,
): string | undefined {
  const verb = writtenVerb.trim();
  let rest = '';
  let hasPackages = false;
  let isGlobal = false;
  for (const [index, word] of words.entries()) {
    const [, space = '', text = ''] = /^((?:\s|\\\n)*)(.*)$/s.exec(word)!;
    if (!text.startsWith('-')) {
      hasPackages ||= words[index - 1]?.trim().endsWith('--registry') !== true;
      rest += word;
      continue;
    }
    // `-DE` is two flags.
    const flags = /^-[a-z]{2,}$/i.test(text) ? [...text.slice(1)].map((one) => `-${one}`) : [text];
    isGlobal ||= flags.includes('-g') || flags.includes('--global');
    const converted = flags
      .filter((flag) => !(REMOVE.test(verb) && /^(?:--save.*|-[DOE])$/.test(flag)))
      .map((flag) => installFlagFor(flag, manager));
    if (converted.includes(undefined)) return undefined;
    if (converted.some(Boolean)) rest += space + converted.filter(Boolean).join(' ');
  }
  // Installing the current folder globally is npm's alone.
  if (isGlobal && !hasPackages) return undefined;

  const program = isGlobal && manager === 'yarn' ? 'yarn global' : manager;
  if (verb === 'ci') return `${program} install --frozen-lockfile${rest}`;
  return `${program} ${REMOVE.test(verb) ? 'remove' : hasPackages ? 'add' : 'install'}${rest}`;
}

type Manager = 'yarn' | 'pnpm' | 'bun';

/** A manager that is missing has no such flag. One with `''` needs none. */
type Spellings = Partial<Record<Manager, string>>;

const everywhere = (flag: string): Spellings => ({ yarn: flag, pnpm: flag, bun: flag });

/** They quieten npm, or ask it for what the others do anyway. */
const HARMLESS = /^(?:--legacy-peer-deps(?:=true)?|--no-(?:audit|fund)|--(?:audit|fund)=false)$/;

const isHarmless = (flag: string): boolean => HARMLESS.test(flag);

const INSTALL_FLAGS: [npm: string[], others: (written: string) => Spellings][] = [
  [['--save', '-S', '--save-prod', '-P'], () => everywhere('')],
  [['--save-dev', '-D'], (pnpm) => ({ ...everywhere('--dev'), pnpm })],
  [['--dev'], () => ({ ...everywhere('--dev'), pnpm: '--save-dev' })],
  [['--save-optional', '-O'], (pnpm) => ({ ...everywhere('--optional'), pnpm })],
  [['--save-exact', '-E'], (pnpm) => ({ ...everywhere('--exact'), pnpm })],
  [['--save-peer'], (pnpm) => ({ ...everywhere('--peer'), pnpm })],
  [['--global', '-g'], (pnpm) => ({ yarn: '', pnpm, bun: '--global' })],
  [['--force', '-f'], () => everywhere('--force')],
  [['--ignore-scripts', '--silent', '--registry'], everywhere],
  [['--verbose'], (flag) => ({ ...everywhere(flag), pnpm: '' })],
  [['--prefer-offline'], (flag) => ({ ...everywhere(flag), bun: '' })],
  [
    ['--production', '--omit=dev', '--only=prod', '--only=production'],
    () => ({ ...everywhere('--production'), pnpm: '--prod' }),
  ],
  [
    ['--no-optional', '--omit=optional'],
    () => ({ yarn: '--ignore-optional', pnpm: '--no-optional', bun: '--omit=optional' }),
  ],
  [['--no-package-lock'], () => ({ ...everywhere('--no-lockfile'), bun: '--no-save' })],
  [['--no-save'], (bun) => ({ bun })],
];

/** A flag of `npm install` for another manager: `''` if it needs none, nothing if it has none. */
function installFlagFor(flag: string, manager: Manager): string | undefined {
  if (isHarmless(flag)) return '';
  if (flag.startsWith('--registry=')) return flag;
  return INSTALL_FLAGS.find(([names]) => names.includes(flag))?.[1](flag)[manager];
}
