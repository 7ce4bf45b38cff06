export interface Delimiter {
  form: 'quoted' | 'braces' | 'brackets' | 'regex';
  closer: string;
  /** Whether pairs nest. If not, the value may close at any closer that no backslash escapes. */
  nests: boolean;
  /** What may trail the closer and still belong to the value: flags, occurrences, an `#id`. */
  suffix?: RegExp;
  /** A closer ends the value when one of these comes next. */
  followedBy: RegExp[];
  /** How to read the value when no closer has such a follower. */
  otherwise: 'to the first closer' | 'as a word';
  /** Whether an opener with no closer at all is a slip, or just the start of a word. */
  mustClose: boolean;
}

const SPACE = /\s|$/y;
const RANGE = /\{\d/y;
const WHOLE_RANGE = /\{\d[\d,-]*\}(?:\s|$)/y;
/** `{1,2}wrap`, but not the file `{1}a.js`. */
const WORD_AFTER_RANGE = /(?<=\d\})[a-z][\w-]*(?:[=\s]|$)/iy;
const COMMA_ATTRIBUTE = /,\s*[\w-]+=/y;
/** The switches of VitePress and VuePress, which stand where a file name could: `js:v-pre`. */
export const COLON_FLAG = /(?:no-)?(?:line-numbers|collapsed-lines|v-pre|whitespace(?![\w.-]))/;
export const COLON_ATTRIBUTE = new RegExp(`:(?:${COLON_FLAG.source}|[a-z-]+=)`, 'iy');

/** Authors leave inner quotes unescaped, as in `"f("a")"`. */
const QUOTES: Omit<Delimiter, 'closer'> = {
  form: 'quoted',
  nests: false,
  suffix: /(\d+(?:[,-]\d+)*)?(?:#[\w-]+)?/y,
  followedBy: [SPACE, RANGE, COMMA_ATTRIBUTE, COLON_ATTRIBUTE],
  otherwise: 'to the first closer',
  mustClose: true,
};

/** `[id].js` and `{mdx.slug}.js` are file names. */
const BRACKETS: Omit<Delimiter, 'form' | 'closer'> = {
  nests: true,
  followedBy: [SPACE, /[,{[]/y, WORD_AFTER_RANGE, COLON_ATTRIBUTE],
  otherwise: 'as a word',
  mustClose: true,
};

/** `/etc/app.js` is a path. */
const SLASHES: Omit<Delimiter, 'closer'> = {
  form: 'regex',
  nests: false,
  suffix: /(\d[\d,-]*|[gimsu]*)(?:#[\w-]+)?/y,
  followedBy: [SPACE, WHOLE_RANGE],
  otherwise: 'as a word',
  mustClose: false,
};

/** Every way to enclose a value, by its opener. */
export const DELIMITERS = new Map<string | undefined, Delimiter>([
  ['"', { ...QUOTES, closer: '"' }],
  ["'", { ...QUOTES, closer: "'" }],
  ['{', { ...BRACKETS, form: 'braces', closer: '}', suffix: /(?:#[\w-]+)?/y }],
  ['[', { ...BRACKETS, form: 'brackets', closer: ']' }],
  ['/', { ...SLASHES, closer: '/' }],
]);
