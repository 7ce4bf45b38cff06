import { closest, distance } from 'fastest-levenshtein';
import components from 'prismjs/components.js';
import { DERIVED_GRAMMARS } from './derived-grammars.js';

export const PLAIN = 'text';

const list = (value: string | string[] | undefined): string[] => [value ?? []].flat();

const PRISM_LANGUAGES = new Map(Object.entries(components.languages));
PRISM_LANGUAGES.delete('meta');

/** Names that Prism lacks, under the grammar nearest to them. */
const NEAREST: Record<string, string[]> = {
  [PLAIN]: [
    'txt',
    'plain',
    'plaintext',
    'none',
    'nohighlight',
    'output',
    'ansi',
    'redis',
    'redis-cli',
  ],
  bash: [
    'zsh',
    'ksh',
    'fish',
    'console',
    'terminal',
    'shellscript',
    'bash-session',
    'dotenv',
    'env',
  ],
  batch: ['bat', 'cmd', 'doscon'],
  cpp: ['c++', 'cc', 'hpp'],
  c: ['h'],
  csharp: ['c#'],
  diff: ['patch'],
  docker: ['containerfile'],
  elixir: ['ex', 'exs'],
  fsharp: ['f#'],
  go: ['golang'],
  graphql: ['gql', 'prisma'],
  groovy: ['jenkinsfile'],
  hcl: ['terraform', 'tf'],
  javascript: ['mjs', 'cjs', 'node', 'es6'],
  json: ['jsonc', 'jsonl'],
  makefile: ['make'],
  markdown: ['mdoc', 'markdoc'],
  markup: ['htm', 'xhtml'],
  mongodb: ['mongo', 'mongosh'],
  objectivec: ['objective-c'],
  powershell: ['ps', 'ps1', 'pwsh', 'ps1con', 'pwsh-session'],
  protobuf: ['proto'],
  python: ['pycon', 'python-repl', 'python-console', 'py-repl', 'doctest', 'ipython'],
  ruby: ['irb', 'pry'],
  rust: ['rs'],
  scss: ['postcss'],
  sql: 'mysql mariadb postgres postgresql pgsql plpgsql psql sqlite sqlite3 tsql t-sql mssql'.split(
    ' ',
  ),
  typescript: ['mts', 'cts'],
  vue: ['vue-html'],
};

const GRAMMAR_OF_NAME = new Map<string, string>([
  ...Object.entries(NEAREST).flatMap(([id, names]) => namesFor(id, names)),
  ...Object.keys(DERIVED_GRAMMARS).flatMap((id) => namesFor(id, [])),
  ...Array.from(PRISM_LANGUAGES).flatMap(([id, { alias }]) => namesFor(id, list(alias))),
]);

function namesFor(id: string, aliases: string[]): [string, string][] {
  return [id, ...aliases].map((name) => [name, id]);
}

/** A site's additions. Names are in lower case. */
export interface SiteLanguages {
  aliases: Readonly<Record<string, string>>;
  grammars: Readonly<Record<string, unknown>>;
}

/** The language that a site's alias stands for, or else the name itself. */
export const unaliased = (language: string, aliases: SiteLanguages['aliases'] = {}): string =>
  Object.hasOwn(aliases, language) ? aliases[language]! : language;

/** The id of the grammar for a language as written; `undefined` for an unknown one. */
export function grammarIdOf(language: string, site: SiteLanguages): string | undefined {
  const name = unaliased(language, site.aliases);
  if (Object.hasOwn(site.grammars, name)) return name;
  // In VitePress, `js-vue` is JavaScript in which Vue may fill values in.
  return GRAMMAR_OF_NAME.get(name.replace(/-vue$/, ''));
}

export function nearestLanguage(language: string, site: SiteLanguages): string | undefined {
  const names = [
    ...GRAMMAR_OF_NAME.keys(),
    ...Object.keys(site.aliases),
    ...Object.keys(site.grammars),
  ];
  const nearest = closest(language, names);
  return distance(language, nearest) <= Math.max(2, language.length / 3) ? nearest : undefined;
}

export const prismLanguageIds = (): string[] => Array.from(PRISM_LANGUAGES.keys());

/** Loaded into each of our Prism instances, for the HTML, scripts and styles that a language embeds. */
export const BASE_GRAMMARS = ['markup', 'css', 'javascript', 'graphql', 'js-templates'];
/** For a browser: Prism's core and those grammars in one file, each run of which makes a new instance. */
export const BASE_FILE = ['core', ...BASE_GRAMMARS].join('-');

/** Grammars that colour what a language embeds, though Prism does not require them. */
const COMPANIONS = new Map([
  ['markdown', ['yaml']],
  ['http', ['json']],
]);

/** The files of `prismjs/components` that these grammars need, in the order to load them. */
export function prismFilesFor(ids: readonly string[]): string[] {
  const files = new Set<string>();
  const add = (id: string): void => {
    const entry = PRISM_LANGUAGES.get(id);
    const derived = Object.hasOwn(DERIVED_GRAMMARS, id) ? DERIVED_GRAMMARS[id] : undefined;
    [...(COMPANIONS.get(id) ?? []), ...list(entry ? entry.require : derived?.base)].forEach(add);
    if (entry) files.add(id);
  };
  ids.forEach(add);
  return Array.from(files);
}

/** The files that a grammar's Prism instance needs beyond the base grammars. */
export function furtherFilesFor(id: string): string[] {
  // As in prism-react-renderer's CSS, which has numbers, colours and the parts of selectors.
  const ids = id === 'css' ? ['css-extras'] : [id];
  return prismFilesFor([...BASE_GRAMMARS, ...ids]).slice(prismFilesFor(BASE_GRAMMARS).length);
}
