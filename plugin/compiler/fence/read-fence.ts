import { normaliseLineEnds } from '../../core/lines/line.js';
import type { FenceInfo } from '../../core/info/fence-info.js';
import { attributeOf } from '../../core/info/meta.js';
import { parseInfo } from '../../core/info/parse-info.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { reportInto, type Problem } from '../../core/problem.js';
import { BUILD_STEPS, type StepFence } from '../../features/compile.js';
import { ATTRIBUTES } from '../../features/features.js';
import { sourceUrlOf, withPathAsTitle } from '../../features/source-link/attributes.js';
import { includedBody } from '../include/included-body.js';
import { withDefaults, withFenceName } from './defaults.js';
import { misspeltAttributes } from './misspelt-attributes.js';
import type { Post } from './post.js';

/** A fence as an adapter finds it. */
export interface FoundFence {
  /** The info string, as the tree has it. */
  info: string;
  /** Without its final line break. */
  body: string;
  /** Of the opening fence, in the post's source; absent for one that another plugin made. */
  place: { line: number; offset?: number } | undefined;
  /** The tree may have been rebuilt with the language alone, as `rehype-raw` does. */
  mayHaveLostMeta?: boolean;
  /** What the site's transforms made of the info string. */
  rewrittenInfo?: string;
  /** What they made of the body, or of the file that it includes. */
  rewrittenCode?: string;
}

export interface Fence extends StepFence, Pick<FoundFence, 'rewrittenInfo'> {
  line: number | undefined;
  /** Reported later, and not at all if a custom component renders the fence. */
  problems: Problem[];
  /** What messages call `code`, if it came from a file or a transform. Its lines are then not the post's. */
  derivation: 'included' | 'transformed' | undefined;
}

/** The post's line for a line of a fence's code. Derived code is not in the post, so it has the fence's. */
export const lineInPost = ({ line, derivation }: Fence, inCode = 0): number | undefined =>
  line && line + (derivation ? 0 : inCode);

/** A fence with the site's defaults and its included file, as a transform sees it. */
export interface OpenedFence extends Omit<Fence, 'line' | 'derivation'> {
  /** The info string. */
  source: string;
  isCode: boolean;
  isIncluded: boolean;
}

export function openFence(found: FoundFence, post: Post): OpenedFence {
  const { settings, origin } = post;
  const problems: Problem[] = [];
  const source = (found.rewrittenInfo ?? infoString(found, origin.source)).trim();
  const parsed = parseInfo(
    quoteVariables(source, settings.variables),
    reportInto(problems),
    ATTRIBUTES,
  );
  const own = withFenceName(parsed, settings);
  for (const message of ATTRIBUTES.unclearSwitches(own.meta))
    problems.push({ code: 'unclear-switch', message });
  const isCode = isCodeLanguage(own.language, post);
  for (const message of isCode ? misspeltAttributes(own) : [])
    problems.push({ code: 'misspelt-attribute', message });

  const ownInfo = isCode ? withPathAsTitle(own) : own;
  const info = withDefaults(ownInfo, settings);
  const written = normaliseLineEnds(found.body);
  const { rewrittenCode, place } = found;
  const included = includedBody(info, { written, rewrittenCode }, post, place?.line);
  const code = included ?? rewrittenCode ?? written;
  return { source, info, ownInfo, code, problems, isCode, isIncluded: included !== undefined };
}

export function readFence(found: FoundFence, post: Post): Fence {
  const { variables, magicComments, languages } = post.settings;
  const opened = openFence(found, post);
  const { ownInfo, problems, isCode } = opened;
  const fill = fillerFor(opened.info, variables);
  const info = { ...fillInfo(opened.info, fill), comments: { magic: magicComments } };
  const fence: Fence = {
    info: { ...info, sourceUrl: isCode ? sourceUrlOf(info, reportInto(problems)) : undefined },
    ownInfo,
    code: fill(opened.code),
    line: found.place?.line,
    problems,
    derivation:
      found.rewrittenCode !== undefined
        ? 'transformed'
        : opened.isIncluded
          ? 'included'
          : undefined,
    rewrittenInfo: found.rewrittenInfo,
  };
  const grammarId = grammarIdOf(info.language, languages);
  for (const step of isCode ? BUILD_STEPS : [])
    Object.assign(fence.info, step.infoOf?.(fence, grammarId));
  return fence;
}

/** An unknown language may be a custom fence too, which defines `path=` and `src=` itself. */
function isCodeLanguage(language: string, { settings }: Post): boolean {
  const { fences, languages, highlighter } = settings;
  if (fences.has(language)) return false;
  return grammarIdOf(language, languages) !== undefined || highlighter.knows(language);
}

/**
 * Markdown has resolved escapes, which spoils `"\""` and `/a\.b/`, and some plugins drop the meta.
 * Otherwise the tree is better than the source, since a remark plugin may have rewritten it.
 */
function infoString({ info, place, mayHaveLostMeta }: FoundFence, source: string): string {
  const opening = /[ \t]*(?:`{3,}|~{3,})([^\r\n]*)/y;
  opening.lastIndex = place?.offset ?? source.length;
  const raw = opening.exec(source)?.[1];
  if (raw === undefined) return info;
  const hasLostMeta = mayHaveLostMeta && raw.trim().split(/\s/)[0] === info.trim();
  return hasLostMeta || /[\\&]/.test(raw) ? raw : info;
}

export type Variables = ReadonlyMap<string, string>;

const PLACEHOLDER = /\{\{([\w.-]+)\}\}/g;
const WHOLE_TITLE = /(?<=\b(?:title|filename|caption|tab)=)\{\{([\w.-]+)\}\}(?!\S)/gi;

/** Gives the function that replaces `{{name}}` with the site's variables, for this fence. */
function fillerFor({ meta }: FenceInfo, variables: Variables): (text: string) => string {
  return attributeOf(meta, 'variables') === false
    ? (text) => text
    : (text) => text.replace(PLACEHOLDER, (whole, name: string) => variables.get(name) ?? whole);
}

/** The parser would take the outer braces of `title={{name}}` for JSX's. */
const quoteVariables = (infoString: string, variables: Variables): string =>
  infoString.replace(WHOLE_TITLE, (whole, name: string) =>
    variables.has(name) ? `"${whole}"` : whole,
  );

/** Replaces variables in visible text. It follows parsing, so that no value can add an attribute. */
function fillInfo(info: FenceInfo, fill: (text: string) => string): FenceInfo {
  const filled = { ...info };
  for (const field of ['title', 'label', 'looseWords', 'caption', 'tab'] as const) {
    filled[field] &&= fill(filled[field]);
  }
  filled.wordMarks = info.wordMarks.map((mark) =>
    mark.regex ? mark : { ...mark, text: fill(mark.text) },
  );
  filled.meta = Object.fromEntries(
    Object.entries(info.meta).map(([key, value]) => [
      key,
      typeof value === 'string' ? fill(value) : value,
    ]),
  );
  return filled;
}
