/* An unknown attribute may be another tool's, so only one that is a single slip from ours is reported. */
import type { FenceInfo } from '../../core/info/fence-info.js';
import { normaliseKey } from '../../core/info/meta.js';
import { quote } from '../../core/problem.js';
import { ATTRIBUTES } from '../../features/features.js';

/** `id`, `path` and `src` have no row, as a custom fence may mean something else by them. */
const NAMES = new Map(
  [...ATTRIBUTES.names(), 'id', 'path', 'src'].map((name) => [normaliseKey(name), name]),
);

/** Near ours, but words of their own or attributes of other tools. */
const OTHER_WORDS = new Set(
  `code codes files flame fold font fill fine five frames game lane language langs like link linked
  links lint list long love make mask math name names none note page part patch paths tabs tile time`.split(
    /\s+/,
  ),
);

/** Whether `written` is `known` with one letter added, dropped or changed, or two swapped. */
function isOneSlip(written: string, known: string): boolean {
  let same = 0;
  while (same < written.length && written[same] === known[same]) same++;
  const [rest, meant] = [written.slice(same), known.slice(same)];
  if (rest === `${meant[1]}${meant[0]}${meant.slice(2)}`) return known.length > 2;
  // Most short words are one letter from another, and most of all by their first.
  if (known.length < 4 || (same === 0 && known.length < 5)) return false;
  return rest.slice(1) === meant || rest === meant.slice(1) || rest.slice(1) === meant.slice(1);
}

export function misspeltAttributes({ meta, looseWords = '' }: FenceInfo): string[] {
  const isProse = looseWords.includes(' ') || /^\p{Lu}/u.test(looseWords);
  const prose = isProse ? looseWords.split(' ') : [];
  return Object.entries(meta).flatMap(([key, value]) => {
    const written = normaliseKey(key);
    const isBare = value === true;
    if (NAMES.has(written) || OTHER_WORDS.has(written)) return [];
    // In `js Two lives`, the words are a title. One in camel case is none of it.
    if (isBare && prose.includes(key) && !/\p{Ll}\p{Lu}/u.test(key)) return [];
    for (const [known, name] of NAMES) {
      if (isOneSlip(written, known) && (!isBare || ATTRIBUTES.isFlag(name)))
        return `${quote(key)} is no attribute of ours, so it is ignored. Did you mean ${quote(name)}?`;
    }
    return [];
  });
}
