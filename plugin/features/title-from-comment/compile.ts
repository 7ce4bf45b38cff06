/* A first line such as `// src/App.js` becomes the title. In doubt it stays, as a comment. */
import { isOn } from '../../core/info/meta.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { exceededLimit } from '../../core/limits.js';
import { loneComment } from '../../core/lines/comments.js';
import { createLine } from '../../core/lines/line.js';
import type { BuildStep, StepFence } from '../compile.js';
import { TITLE_FROM_COMMENT } from './index.js';

export const titleFromCommentStep: BuildStep = {
  infoOf(fence, grammarId) {
    const { info, ownInfo, code } = fence;
    if (!isOn(info.meta, TITLE_FROM_COMMENT.names)) return undefined;
    // The comment wins over a title from the site's defaults, and over no other.
    const isNamed = [ownInfo.title, ownInfo.label].some((name) => name !== undefined);
    if (isNamed || (info.title && info.title === info.file) || exceededLimit(code))
      return undefined;

    const end = code.indexOf('\n');
    if (end < 0 || !code.slice(end).trim()) return undefined;
    const first = code.slice(0, end).trim();
    const said = commentIn(first, fence, grammarId)?.replace(PREFIX, '');
    return said && isPath(said, grammarId) ? { title: said, titleComment: first } : undefined;
  },
};

const PREFIX = /^(?:file(?: ?(?:name|path))?|path):\s*/i;
/** What opens a comment elsewhere, but a heading, a selector or a directive in these languages. */
const NO_COMMENT: [grammar: RegExp, opener: RegExp][] = [
  [/^(?:markdown|mdx)$/, /^#/],
  [/^(?:css|scss|sass|less|stylus|c|cpp|objectivec|csharp)$/, /^#\S/],
  [/^(?:bash|powershell|batch|python)$/, /^(?:#?!|%)/],
];

function commentIn(
  text: string,
  { info }: StepFence,
  grammarId: string | undefined = '',
): string | undefined {
  const isChange = (info.diff || grammarId === 'diff') && /^[-+!]/.test(text);
  const prompt = info.prompt ?? (/console|session/.test(info.language) && '#');
  const isCommand = prompt && text.startsWith(prompt);
  const isOther = NO_COMMENT.some(
    ([grammar, opener]) => grammar.test(grammarId) && opener.test(text),
  );
  if (isChange || isCommand || isOther) return undefined;
  return loneComment(createLine([{ text, path: [] }], 0));
}

/** Brackets are for routes: `[id].js`, `{mdx.slug}.js`, `(shop)/page.js`. */
const PATH = /^(?:[a-z]:\\)?[\p{L}\p{N}_@~.$+()[\]{}/\\-]+$/iu;
const HOST = /^(?:www\.|[\w.-]+\.(?:com|org|net|io|dev)\/)/i;
/** Files that have no extension. */
const BARE_FILE =
  /^(?:\.(?:[a-z][\w-]*(?:rc|ignore|config|attributes|profile)|env|htaccess)|[A-Z][a-z]+file)(?:\.[\w-]+)*$/;
const SYSTEM_FOLDER = /^(?:~|\/etc|\/usr|(?:\.\/)?(?:bin|\.husky))\//;
/** Those that name a file in a fence of any language. */
const COMMON_EXTENSION =
  /^(?:[cm]?[jt]sx?|json[c5]?|ya?ml|toml|ini|cfg|conf|env|txt|mdx?|html?|xml|s?css|vue|svelte|astro|sh|h|hpp|service|properties|gradle|csproj)$/i;
const LIBRARY =
  /^(?:node|next|nuxt|nest|vue|react|angular|ember|solid|express|three|d3|chart)\.js$/i;

function isPath(text: string, grammarId: string | undefined): boolean {
  if (!PATH.test(text) || HOST.test(text) || LIBRARY.test(text)) return false;
  const name = text.split(/[/\\]/).at(-1)!;
  if (BARE_FILE.test(name) || (name && SYSTEM_FOLDER.test(text))) return true;
  const extension = /[^.]\.([a-z][a-z\d]*)$/i.exec(name)?.[1];
  if (!extension) return false;
  // Without a folder, `console.log` and `req.url` have the form of a file's name too.
  const language = grammarIdOf(extension.toLowerCase(), { aliases: {}, grammars: {} });
  return (
    name !== text || COMMON_EXTENSION.test(extension) || (!!language && language === grammarId)
  );
}
