import type { Piece } from '../../core/languages/scanning.js';
import { parseShell } from '../../core/languages/shell/shell.js';

type Manager = 'yarn' | 'pnpm' | 'bun';

export const OTHER_MANAGERS: readonly Manager[] = ['yarn', 'pnpm', 'bun'];

/** Rewrites the npm commands in a block. One with no sure equivalent stays, since it still works. */
export function convertCommands(code: string, manager: Manager): string {
  let converted = '';
  let position = 0;
  for (const { start, before } of findCommands(code)) {
    // It is an argument of the command before.
    if (start < position) continue;
    const program = code.slice(start, start + 3);
    const words = wordsAt(code, start + 3);
    const written = program + joinWords(words);
    const convert = program === 'npx' ? convertNpx : convertNpm;
    const own = ONLY_FOR_NPM.test(before) ? undefined : convert(words, manager, before);
    converted += code.slice(position, start) + (own ?? written);
    position = start + written.length;
  }
  return converted + code.slice(position);
}

/** What starts a command though a shell would not think so: a long prompt, `RUN`, CI's `run:`. */
const LEAD =
  /(?:[$%❯]|^(?:PS|[A-Z]:\\)[^>]*>|(?:^|\s)(?:RUN|run:|cross-env)|^\s*-) *(?:\w+=\S* +)*$/;
const MAX_LEAD_LENGTH = 200;
/** npm's own settings, and arguments that we cannot see. */
const ONLY_FOR_NPM = /\b(?:npm_config_|xargs\b)[^;&|]*$/i;

/** Finds each `npm` and `npx` that is a command, with the text before it on its line. */
function findCommands(code: string): { start: number; before: string }[] {
  const found: { start: number; before: string }[] = [];
  let start = 0;
  const visit = (piece: Piece, type: string): void => {
    if (typeof piece !== 'string') {
      for (const inner of piece.content) visit(inner, type === 'string' ? type : piece.type);
      return;
    }
    if ((piece === 'npm' || piece === 'npx') && type !== 'string') {
      const before = code
        .slice(Math.max(0, start - MAX_LEAD_LENGTH), start)
        .split('\n')
        .pop()!;
      if (type === 'function' || LEAD.test(before)) found.push({ start, before });
    }
    start += piece.length;
  };
  for (const piece of parseShell(code, (_language, text) => [text])) visit(piece, '');
  return found;
}

interface Word {
  /** The spaces and escaped line breaks before it. */
  space: string;
  text: string;
}

/** Comments and redirections are no words, but a placeholder such as `<name>` is one. */
const WORD =
  /((?:[ \t]|\\\n)+)(?!#|\d?>|<[ <])((?:"[^"\n]*"|'[^'\n]*'|\$\([^()\n]*\)|`[^`\n]*`|\\.|[^\s&;|()`\\])+)/y;

function wordsAt(code: string, position: number): Word[] {
  const words: Word[] = [];
  WORD.lastIndex = position;
  for (let match; (match = WORD.exec(code));) words.push({ space: match[1]!, text: match[2]! });
  return words;
}

const joinWords = (words: readonly Word[]): string =>
  words.map(({ space, text }) => space + text).join('');

const isFlag = ({ text }: Word): boolean => text.startsWith('-');

/** They quieten npm, or ask it for what the others do anyway. */
const NEEDLESS = /^(?:--legacy-peer-deps(?:=true)?|--no-(?:audit|fund)|--(?:audit|fund)=false)$/;

/**
 * `npx` and `bun x` prefer a program that the project has installed, while `pnpm dlx` always
 * fetches a package of that name. Yarn 1 has no `dlx`.
 */
function convertNpx(words: readonly Word[], manager: Manager): string | undefined {
  const first = words.findIndex(({ text }) => !/^(?:-y|--yes)$/.test(text) && !NEEDLESS.test(text));
  const name = words[first];
  if (!name || isFlag(name) || !REGISTRY_PACKAGE.test(name.text)) return undefined;
  // The flags after the package's name are the package's.
  const rest = joinWords(words.slice(first));
  if (manager === 'bun') return `bun x${rest}`;
  const isFetched = /.@|^(?:@[^/]+\/)?create-/.test(name.text);
  return manager === 'pnpm' && isFetched ? `pnpm dlx${rest}` : undefined;
}

function convertNpm(all: readonly Word[], manager: Manager, before: string): string | undefined {
  const dashes = all.findIndex(({ text }) => text === '--');
  const passedOn = dashes < 0 ? [] : all.slice(dashes + 1);
  const own = (dashes < 0 ? all : all.slice(0, dashes)).filter(({ text }) => !NEEDLESS.test(text));
  const verbAt = own.findIndex((word) => !isFlag(word));
  const verb = own[verbAt]?.text ?? '';
  const words = own.filter((_, index) => index !== verbAt);

  if (/^(?:install|i|add|ci|uninstall|un|remove|rm|r)$/.test(verb)) {
    // With this set, npm leaves out devDependencies, and not all of the others do.
    if (dashes >= 0 || /NODE_ENV=["']?production[^;&|]*$/.test(before)) return undefined;
    return convertInstall(verb, words, manager);
  }
  if (verb === 'init' && dashes < 0 && words.every(({ text }) => /^(?:-y|--yes)$/.test(text))) {
    // `pnpm init` asks nothing, and `bun init` writes a whole project.
    return { yarn: `yarn init${joinWords(words)}`, pnpm: 'pnpm init', bun: undefined }[manager];
  }
  // Before `--` a flag is npm's own, while the others would hand it to the script.
  if (words.some(isFlag) || passedOn.some(({ text }) => text === '--')) return undefined;
  if (verb === 'init' || verb === 'create') return convertCreate([...words, ...passedOn], manager);

  const row = COMMANDS.find(({ verbs }) => verbs.includes(verb));
  if (!row?.[manager] || row.hasArguments === !words.length) return undefined;
  return `${manager} ${row[manager]}${joinWords([...words, ...passedOn])}`;
}

/** A manager that is missing has nothing that surely does the same. For Yarn, that is in both 1 and 4. */
type Spellings = Partial<Record<Manager, string>>;

const everywhere = (text: string): Spellings => ({ yarn: text, pnpm: text, bun: text });

/** `hasArguments` is set where only the form with arguments, or only the one without, is the same. */
const COMMANDS: (Spellings & { verbs: string[]; hasArguments?: boolean })[] = [
  // Without `run`, a script named `check` or `version` would lose to Yarn's own command.
  { verbs: ['run', 'run-script'], ...everywhere('run'), hasArguments: true },
  { verbs: ['start'], ...everywhere('start'), pnpm: 'run start', bun: 'run start' },
  // `bun test` is Bun's own test runner.
  { verbs: ['test', 't'], ...everywhere('test'), pnpm: 'run test', bun: 'run test' },
  { verbs: ['stop'], ...everywhere('run stop') },
  { verbs: ['update', 'up', 'upgrade'], pnpm: 'update', bun: 'update' },
  { verbs: ['outdated'], pnpm: 'outdated', bun: 'outdated' },
  { verbs: ['list', 'ls'], pnpm: 'list' },
  { verbs: ['explain', 'why'], ...everywhere('why'), hasArguments: true },
  { verbs: ['pack'], pnpm: 'pack', bun: 'pm pack', hasArguments: false },
  { verbs: ['audit'], pnpm: 'audit', bun: 'audit', hasArguments: false },
];

/** Converts `npm create vite`, which runs the package `create-vite`. */
function convertCreate([first, ...words]: readonly Word[], manager: Manager): string | undefined {
  const [, scope = '', name, version = ''] =
    /^(@[\w.-]+\/)?(\w[\w.-]*)(@[\w.^~-]+)?$/.exec(first?.text ?? '') ?? [];
  if (!name) return undefined;
  const rest = joinWords(words);
  // `bun create` has templates and flags of its own, which win over the package's.
  if (manager === 'bun') return `bun x ${scope}create-${name}${version}${rest}`;
  if (manager === 'pnpm') return `pnpm create ${scope}${name}${version}${rest}`;
  // Yarn 1 takes a version for part of the program's name.
  return /^(?:@latest)?$/.test(version) ? `yarn create ${scope}${name}${rest}` : undefined;
}

/** A name with or without a version, or a placeholder for one. Not a path, a URL or a repository. */
const REGISTRY_PACKAGE = /^["']?(?:@[\w.-]+\/)?[\w<[{$][^/:]*$/;

type Action = 'add' | 'install' | 'remove';

function convertInstall(
  verb: string,
  words: readonly Word[],
  manager: Manager,
): string | undefined {
  const packages = words.filter(
    (word, index) => !isFlag(word) && words[index - 1]?.text !== '--registry',
  );
  const action = /^[ur]/.test(verb) ? 'remove' : packages.length ? 'add' : 'install';
  if (packages.length ? verb === 'ci' : action === 'remove') return undefined;
  // Yarn 4 wants a name before a URL, and Yarn copies a folder that npm would link.
  if (manager === 'yarn' && !packages.every(({ text }) => REGISTRY_PACKAGE.test(text))) {
    return undefined;
  }

  let command = `${manager} ${action}${verb === 'ci' ? ' --frozen-lockfile' : ''}`;
  for (const { space, text } of words) {
    // `-DE` is two flags.
    const flags = /^-[a-z]{2,}$/i.test(text) ? [...text.slice(1)].map((one) => `-${one}`) : [text];
    const converted = text.startsWith('-')
      ? flags.map((flag) => flagFor(flag, action, manager))
      : flags;
    if (converted.includes(undefined)) return undefined;
    if (converted.some(Boolean)) command += space + converted.filter(Boolean).join(' ');
  }
  // The managers disagree on which list wins, and Yarn 4 refuses.
  const lists = command.match(/ (?:--(?:save-)?(?:dev|optional|peer)|-[DO])\b/g);
  return new Set(lists).size > 1 ? undefined : command;
}

/** npm's flags, the actions that they are sure with, and their spellings; `''` where none is needed. */
const FLAGS: [npm: RegExp, actions: Action[], others: (written: string) => Spellings][] = [
  [/^(?:--save|-S)$/, ['add', 'install', 'remove'], () => everywhere('')],
  [/^(?:--save-prod|-P)$/, ['add'], (pnpm) => ({ ...everywhere(''), pnpm })],
  [/^(?:--save-\w+|-[DOEP])$/, ['remove'], () => everywhere('')],
  [/^(?:--save-dev|-D)$/, ['add'], (pnpm) => ({ ...everywhere('--dev'), pnpm })],
  [/^--dev$/, ['add'], () => ({ ...everywhere('--dev'), pnpm: '--save-dev' })],
  [/^(?:--save-optional|-O)$/, ['add'], (pnpm) => ({ ...everywhere('--optional'), pnpm })],
  [/^(?:--save-exact|-E)$/, ['add'], (pnpm) => ({ ...everywhere('--exact'), pnpm })],
  // Yarn's `--peer` lists the package without installing it.
  [/^--save-peer$/, ['add'], (pnpm) => ({ pnpm, bun: '--peer' })],
  [/^(?:--global|-g)$/, ['add', 'remove'], (pnpm) => ({ pnpm, bun: '--global' })],
  [/^(?:--force|-f)$/, ['add', 'install'], () => ({ pnpm: '--force', bun: '--force' })],
  [
    /^--(?:ignore-scripts|silent|registry(?:=.+)?)$/,
    ['add', 'install'],
    (flag) => ({ pnpm: flag, bun: flag }),
  ],
  [/^--verbose$/, ['add', 'install'], (bun) => ({ ...everywhere(''), bun })],
  [/^--prefer-offline$/, ['add', 'install'], (pnpm) => ({ ...everywhere(''), pnpm })],
  [
    /^--(?:production|omit=dev|only=prod(?:uction)?)$/,
    ['install'],
    () => ({ pnpm: '--prod', bun: '--production' }),
  ],
  [
    /^--(?:no-optional|omit=optional)$/,
    ['install'],
    () => ({ pnpm: '--no-optional', bun: '--omit=optional' }),
  ],
  [/^--no-package-lock$/, ['install'], () => ({ pnpm: '--no-lockfile', bun: '--no-save' })],
  [/^--no-save$/, ['add'], (bun) => ({ bun })],
];

function flagFor(flag: string, action: Action, manager: Manager): string | undefined {
  const row = FLAGS.find(([npm, actions]) => npm.test(flag) && actions.includes(action));
  return row?.[2](flag)[manager];
}
