import type { FenceInfo } from '../info/fence-info.js';
import { PLAIN } from '../languages/catalogue.js';
import {
  cmdCommand,
  oneLine,
  powerShellCommand,
  scriptCommand,
  shellCommand,
  sqlCommand,
  type CommandMeasure,
} from './command-end.js';

/** How the input of one interactive program is written down. */
export interface PromptStyle {
  prompt: RegExp;
  /** The prompt of a command's further lines. */
  secondPrompt?: RegExp;
  measure: CommandMeasure;
  /** Output has such lines too, so they count only if the block starts with one, or after `opener`. */
  isAmbiguous?: boolean;
  /** What the block's first line must match as well, where `prompt` says too little. */
  firstLine?: RegExp;
  /** The commands that start the program. */
  opener?: RegExp;
}

/** A space, or the no-break space that a web page leaves. An editor trims it from an empty line. */
const GAP = String.raw`(?:[ \u00a0]|$)`;
/** The names of active environments: `(venv) `, `(base) (app)`. */
const ENVIRONMENTS = String.raw`(?:\([\w .:/@-]{1,60}\) ?){0,3}`;
const USER_AT_HOST = String.raw`[\w.-]+@[\w.-]+`;
const FOLDER = String.raw`[~/][^\s$#%>]*`;
const BRANCH = String.raw`(?: ?[([][^\s()[\]]+[)\]])?`;
const NEVER = /(?!)/;

/** Joins the spellings of a prompt, which a gap must follow. */
const spaced = (...spellings: string[]): RegExp =>
  new RegExp(`^${ENVIRONMENTS}(?:${spellings.join('|')})${GAP}`);

/** Matches a command that runs one of these programs, also through `sudo`, `docker exec` and the like. */
const running = (programs: string): RegExp =>
  new RegExp(String.raw`(?:^|[\s/])(?:${programs})(?:\s|$)`);

const SHELL: PromptStyle = {
  prompt: spaced(
    String.raw`(?:└─)?\$`,
    // ada@box:~/my site$, ada@box ~/site (main) $, ada@box site %
    String.raw`${USER_AT_HOST}(?:: ?[~/][^$#]{0,200}|:[^\s$#]*|(?: [^\s$#]+){0,3} ?)\$`,
    String.raw`${USER_AT_HOST}(?::[^\s$#]*| ${FOLDER} ?)?#|root@[\w.-]+:[~/][^$#]{0,200}#`,
    String.raw`${USER_AT_HOST} (?:\S+ %|${FOLDER}${BRANCH} ?>)`,
    // [ada@box site]$, [~/site]$
    String.raw`\[${USER_AT_HOST}[^\]]{0,200}\] ?[$#%]|\[[^\]]{1,200}\] ?\$`,
    // Laptop:site ada$, ~/site (main)$, bash-5.2#
    String.raw`[\w.-]+:[^\s$][^$]{0,200} [\w.-]+\$|${FOLDER}${BRANCH} ?\$|-?(?:ba)?sh-[\d.]+[$#]`,
    // site$, which is not the `US$ 5` or the `end$` of output
    String.raw`[\w.:~/-]+${BRANCH}\$(?=\s[a-z./~])`,
  ),
  // zsh names what is open: `for then> `.
  secondPrompt: new RegExp(
    '^(?:(?:for|while|until|select|if|then|elif|elif-then|else|case|function|cursh|subsh|array|' +
      `[bd]?quote|heredocd?|pipe|cmd(?:and|or|subst)) ?)*>${GAP}`,
  ),
  measure: shellCommand,
};

const ROOT_SHELL: PromptStyle = {
  ...SHELL,
  prompt: spaced(`(?:${FOLDER} ?)?#`),
  isAmbiguous: true,
  // `/ #` is BusyBox's prompt. A bare `#` is a remark, and so is the one in `/bin/app # starts it`.
  firstLine: /^[~/] ?# /,
  opener: new RegExp(
    [
      String.raw`(?:^|\s)(?:sudo|doas)(?: -\w+)* (?:-\w*[is]|--login|--shell|(?:\S*/)?(?:ba|z)?sh)`,
      String.raw`(?:^|\s)su(?: -[\w-]*)*(?: root)?`,
      String.raw`\bssh .{0,200}\broot@\S+(?: -\w \S+)*`,
      String.raw`\b(?:docker|podman|kubectl|lxc)\b.{0,200}[ /](?:ba|a|z)?sh|\badb shell`,
      String.raw`chroot \S+(?: \S*sh)?`,
    ]
      .map((command) => String.raw`(?:${command})\s*(?:#|$)`)
      .join('|'),
  ),
};

const OTHER_SHELLS = [
  spaced('%'),
  spaced(`(?:${FOLDER}${BRANCH} )?[❯λ]`),
  // Oh My Zsh puts two spaces before the folder.
  spaced(String.raw`➜(?:  \S+(?: git:\(\S+\))?(?: ✗)?)?`),
  // Usage texts indent their examples so.
  /^[ \t]+\$ /,
].map((prompt): PromptStyle => ({ ...SHELL, prompt, isAmbiguous: true }));

const POWERSHELL: PromptStyle = {
  prompt: new RegExp(String.raw`^${ENVIRONMENTS}(?:\[[\w.@-]+\]: )?PS(?: [^>]*)?>${GAP}?`),
  secondPrompt: spaced('>>'),
  measure: powerShellCommand,
};

const CMD: PromptStyle = {
  // `C:\tool.exe>log` and `C:\tool > log` are redirections.
  prompt: new RegExp(
    String.raw`^${ENVIRONMENTS}[A-Za-z]:\\[^<>|"]*(?<! |\.(?:exe|bat|cmd))>${GAP}?`,
  ),
  secondPrompt: spaced(String.raw`More\?`),
  measure: cmdCommand,
};

const PYTHONS: PromptStyle[] = [
  {
    prompt: spaced('>>>'),
    secondPrompt: spaced(String.raw`\.\.\.`),
    measure: oneLine,
    isAmbiguous: true,
    opener: /(?:^|[\s/])(?:python[\d.]*|py|(?:manage\.py|flask) shell)\s*$/,
  },
  {
    prompt: spaced(String.raw`In \[\d+\]:`),
    secondPrompt: spaced(String.raw` +\.{3,}:`),
    measure: oneLine,
  },
];

/** Each line of a Ruby statement has a prompt of its own. */
const RUBIES: PromptStyle[] = [
  {
    prompt: spaced(
      String.raw`(?:irb|[\w-]+)\([^()]{1,100}\):\d+(?::\d+)?[>*"'\]/]|[\w-]+\((?:main|dev|test|prod)\)[>*]`,
      String.raw`(?:\[\d+\] )?pry\([^()]{1,100}\)(?::\d+)?[>*]`,
      // RVM
      String.raw`(?:ruby-)?\d\.\d\.\d[\w-]* :\d+ ?[?"']?>`,
    ),
    measure: oneLine,
  },
  {
    prompt: spaced('[>?]>'),
    firstLine: /^>>/,
    measure: oneLine,
    isAmbiguous: true,
    opener: running('irb|rails c(?:onsole)?'),
  },
];

const PSQL: PromptStyle = {
  prompt: spaced(String.raw`[\w.@-]+=[*!]?#`, 'postgres=[*!]?>'),
  secondPrompt: spaced(String.raw`[\w.@-]+[-('"$*][*!]?[#>]`),
  measure: sqlCommand,
};

const SQL_CLIENTS: PromptStyle[] = [
  PSQL,
  {
    ...PSQL,
    prompt: spaced(String.raw`[\w.@-]+=[*!]?>`),
    isAmbiguous: true,
    opener: running('psql'),
  },
  {
    prompt: new RegExp(
      String.raw`^(?:mysql|(?:MariaDB|MySQL) \[[^\]]*\]|sqlite3?|SQL|cqlsh(?::\w+)?|hive|trino)>${GAP}?`,
    ),
    // SQL*Plus numbers the further lines.
    secondPrompt: spaced(
      String.raw` {1,2}\d{1,2} `,
      String.raw` *(?:[-'"\x60]|/\*|\.\.\.)>`,
      String.raw` +\.\.\.`,
    ),
    measure: sqlCommand,
  },
];

const NODE: PromptStyle = {
  prompt: spaced('>'),
  secondPrompt: spaced(String.raw`\.{3,}`),
  measure: scriptCommand,
  isAmbiguous: true,
  firstLine: NEVER,
  opener: /^(?:node|deno)\s*$/,
};

/** `>`, `shop>`, `rs0:PRIMARY>`, `Atlas cluster0 [primary] shop>` */
const MONGO_PROMPT = String.raw`(?:(?:Atlas |Enterprise )?[\w-]+ \[[\w: ]+\] )?[\w:-]*>`;

const MONGO: PromptStyle = {
  ...NODE,
  prompt: spaced(MONGO_PROMPT),
  firstLine: new RegExp(String.raw`^${MONGO_PROMPT} (?:(?:db|rs|sh)\.|use \w+$|show \w+$)`),
  opener: running('mongo|mongosh'),
};

const REDIS: PromptStyle = {
  prompt: spaced(String.raw`(?:redis|valkey|(?:redis )?[\w.-]+:\d{4,5})(?:\[\d+\])?(?:\(TX\))?>`),
  measure: oneLine,
};

const SHELLS = [SHELL, POWERSHELL, CMD];
const PROGRAMS = [...PYTHONS, ...RUBIES, ...SQL_CLIENTS, REDIS, MONGO, NODE];
const ALL = [...SHELLS, ROOT_SHELL, ...OTHER_SHELLS, ...PROGRAMS];

/** The prompts to look for in a block. */
export interface PromptStyles {
  /** These count on any line. */
  anywhere: PromptStyle[];
  /** These make a session of a block that starts with one. */
  atStart: PromptStyle[];
  /** These may follow, once the block is known to be a session. */
  later: PromptStyle[];
  /** The shell of a command that has no prompt of its own. */
  shell: PromptStyle;
  /** How the commands after a `prompt="…"` are read. */
  named: PromptStyle;
}

const SHELL_GRAMMARS = new Set(['bash', 'shell-session', 'powershell', 'batch']);

export function isShell({ language }: FenceInfo, grammarId: string | undefined): boolean {
  return SHELL_GRAMMARS.has(grammarId ?? '') && !/^(?:dot)?env$/.test(language);
}

const STYLES_OF_GRAMMAR = new Map<string | undefined, PromptStyle[]>([
  ['python', PYTHONS],
  ['ruby', RUBIES],
  ['sql', SQL_CLIENTS],
  ['plsql', SQL_CLIENTS],
  ['mongodb', [MONGO]],
  ['javascript', [MONGO]],
]);

/** Languages that name a session, and not a kind of file. */
const SESSION_LANGUAGE = /^(?:pycon|doctest|ipython|py(?:thon)?-(?:repl|console)|irb|pry)$/;

/** Math and prices start with `$ ` too, so with no language a command must follow it. */
const UNLABELLED_SHELL: PromptStyle = { ...SHELL, firstLine: /^(?!\$\s+[^\sa-z./~]|\$.*\$$)/i };

/** A block of SQL, Python or Ruby may start with the shell command that opens its session. */
const CLIENT_LAUNCH: PromptStyle = {
  ...SHELL,
  firstLine:
    /\b(?:psql|mysql|mariadb|sqlite3|mongo|mongosh|redis-cli|irb|rails c\w*)(?: |$)|\b(?:i?python[\d.]*|shell)$/,
};

export function promptStylesOf(info: FenceInfo, grammarId: string | undefined): PromptStyles {
  if (isShell(info, grammarId)) {
    const windows = grammarId === 'powershell' ? POWERSHELL : grammarId === 'batch' && CMD;
    // Posts write `$` before commands for Windows too.
    const shell = windows ? { ...windows, prompt: SHELL.prompt } : SHELL;
    return { anywhere: [shell, POWERSHELL], atStart: ALL, later: ALL, shell, named: shell };
  }
  if (info.hasNoLanguage) {
    const sure = ALL.filter((style) => !style.isAmbiguous && style !== SHELL);
    const atStart = [UNLABELLED_SHELL, ...sure];
    return { anywhere: [], atStart, later: ALL, shell: SHELL, named: SHELL };
  }
  // In a file of the language, a prompt further down is part of a doctest or a remark.
  const own = /^redis/.test(info.language) ? [REDIS] : (STYLES_OF_GRAMMAR.get(grammarId) ?? []);
  return {
    anywhere: SESSION_LANGUAGE.test(info.language) ? own : [],
    atStart: own.length && grammarId !== 'javascript' ? [...own, CLIENT_LAUNCH] : own,
    later: own.length ? ALL : [],
    shell: SHELL,
    named: own[0] ?? (grammarId === PLAIN ? SHELL : NODE),
  };
}
