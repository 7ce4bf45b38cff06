import { normaliseKey } from '../../core/info/meta.js';
import type { FenceInfo } from '../../core/info/fence-info.js';
import { grammarIdOf, unaliased, type SiteLanguages } from '../../core/languages/catalogue.js';
import { ATTRIBUTES } from '../../features/features.js';
import type { CompileSettings } from './types.js';

export const EVERY_LANGUAGE = '*';

/** These share another language's grammar, but must not share its defaults. */
const BORROWERS = /^(?:ansi|(?:dot)?env|prisma|xml|svg|mathml|ssml|atom|rss)$/;

/** Merges attributes: the fence's own win over its language's defaults, and those over `*`. */
export function withDefaults(
  own: FenceInfo,
  { defaults, languages }: Pick<CompileSettings, 'defaults' | 'languages'>,
): FenceInfo {
  const keys = Array.from(defaults.keys());
  const sameness = (name: string): string => commonName(name, languages);
  const key =
    [own.language, unaliased(own.language, languages.aliases)].find((name) => defaults.has(name)) ??
    keys.find((name) => sameness(name) === sameness(own.language));
  return [key, EVERY_LANGUAGE]
    .flatMap((name) => (name && defaults.get(name)) || [])
    .reduce(over, own);
}

/** An alias of a custom fence takes that fence's name, by which a page finds its component. */
export function withFenceName(
  info: FenceInfo,
  { fences, languages }: Pick<CompileSettings, 'fences' | 'languages'>,
): FenceInfo {
  const language = unaliased(info.language, languages.aliases);
  return fences.has(language) && !fences.has(info.language) ? { ...info, language } : info;
}

function commonName(language: string, languages: SiteLanguages): string {
  const name = unaliased(language, languages.aliases);
  return BORROWERS.test(name)
    ? name.replace('dotenv', 'env')
    : (grammarIdOf(name, languages) ?? name);
}

const isForStaticCode = (key: string): boolean => ATTRIBUTES.get(key)?.isForStaticCode === true;

function over(own: FenceInfo, base: FenceInfo): FenceInfo {
  const ownKeys = Object.keys(own.meta).map(normaliseKey);
  // A diff is no program, so a default does not make it live.
  const isStatic =
    own.diff === true ||
    Object.entries(own.meta).some(([key, value]) => value === true && isForStaticCode(key));
  const isOverruled = (key: string): boolean =>
    ownKeys.includes(normaliseKey(key)) ||
    (isForStaticCode(key) && (own.live === true || own.diff === true)) ||
    (isStatic && /^(?:live|reactlive|noinline)$/.test(normaliseKey(key)));
  const hasOwnName = own.label !== undefined || own.file !== undefined;
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  return {
    ...base,
    ...(hasOwnName && { title: undefined }),
    ...(isStatic && { live: undefined }),
    ...Object.fromEntries(given),
    lineMarks: [
      ...base.lineMarks
        .filter(({ state }) => !own.lineMarks.some((mark) => mark.state === state))
        .map((mark) => ({ ...mark, isDefault: true })),
      ...own.lineMarks,
    ],
    wordMarks: [
      ...base.wordMarks.filter(({ kind }) => !own.wordMarks.some((mark) => mark.kind === kind)),
      ...own.wordMarks,
    ],
    meta: {
      ...Object.fromEntries(Object.entries(base.meta).filter(([key]) => !isOverruled(key))),
      ...own.meta,
    },
  };
}
