import type { Draft } from './draft.js';

/** Replaces the matches at these ranges. With a regex, `$1`, `$<name>` and `$&` are filled in. */
export function replaceMatches(
  draft: Draft,
  ranges: readonly (readonly [number, number])[],
  replacement: string,
  regex?: RegExp,
): Draft {
  const sticky = regex && new RegExp(regex.source, regex.flags.replace('g', 'y'));
  return ranges.reduceRight((result, [start, end]) => {
    if (!sticky) return result.replace(replacement, start, end);
    // In the whole text, so that anchors and look-arounds see what they saw when they matched.
    sticky.lastIndex = start;
    const replaced = draft.text.replace(sticky, replacement);
    return result.replace(
      replaced.slice(start, replaced.length - (draft.text.length - end)),
      start,
      end,
    );
  }, draft);
}
