import { buildBlock, type BuiltBlock } from '../core/block.js';
import { unaliased } from '../core/languages/catalogue.js';
import type { Feature } from '../render/block/types.js';
import { FEATURES, type FeatureName } from './features.js';

const ALL: Feature[] = Object.values(FEATURES);

/** `buildBlock`, with the site's aliases and the languages that features tokenize. */
export const buildWithFeatures: typeof buildBlock = (written, tokenize, paths, report) => {
  const info = { ...written.info, language: unaliased(written.info.language, written.aliases) };
  const input = { ...written, info };
  const own = ALL.find(({ language }) => language?.name === info.language)?.language;
  if (own) {
    if (/^auto$/i.test(info.frame ?? 'auto')) info.frame = own.frame;
    input.tokenizeSyntax = undefined;
  }
  const built = buildBlock(input, own?.tokenize ?? tokenize, paths, report);
  // An alias acts as its language in everything but the name that the page shows.
  built.view.language = written.info.language;
  return built;
};

export function featuresOf(block: BuiltBlock): FeatureName[] {
  return (Object.keys(FEATURES) as FeatureName[]).filter((name) => isNeeded(FEATURES[name], block));
}

function isNeeded({ isNeededBy }: Feature, block: BuiltBlock): boolean {
  if (typeof isNeededBy === 'function') return isNeededBy(block);
  return block.lines.some(({ states }) => isNeededBy.some((state) => states.has(state)));
}
