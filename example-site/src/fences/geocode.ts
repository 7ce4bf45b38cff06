import type { FenceLoad, LoadContext } from 'gatsby-plugin-code-fences';
import { search } from './nominatim';
import { isOnEarth, readAnswers, writeAnswers, type Place } from './places';

interface Options {
  origin: string;
}

/** The map grows, so an unknown address is worth another question after this long. */
const MISS_LIFETIME = 30 * 24 * 60 * 60 * 1000;
const UNKNOWN = 'no such place; check its spelling, or write a latitude and a longitude';
const refusal = (until: number): string =>
  `the service refuses requests until ${new Date(until).toISOString()}`;

/** Asks only what was never answered: Nominatim's policy forbids repeating a query. */
async function placeOf(address: string, context: LoadContext<Options>): Promise<Place | null> {
  const { options, offline, signal, cacheDirectory } = context;
  const answers = await readAnswers(cacheDirectory);
  const { places, misses } = answers;
  if (Object.hasOwn(places, address)) return places[address]!;
  if (offline) return null;
  if (Date.now() - (misses[address] ?? 0) < MISS_LIFETIME) throw new Error(UNKNOWN);
  if (Date.now() < answers.pausedUntil) throw new Error(refusal(answers.pausedUntil));

  const { place, pausedUntil } = await search(address, options.origin, signal);
  if (place) answers.places = { ...places, [address]: place };
  else if (pausedUntil) answers.pausedUntil = pausedUntil;
  else answers.misses = { ...misses, [address]: Date.now() };
  await writeAnswers(cacheDirectory, answers);
  if (!place) throw new Error(pausedUntil ? refusal(pausedUntil) : UNKNOWN);
  return place;
}

const geocode: FenceLoad<Place | null, Options> = async ({ code }, context) => {
  const address = code.trim().replace(/\s*\n\s*/g, ', ');
  const [, latitude, longitude] = /^(-?[\d.]+)[\s,]+(-?[\d.]+)$/.exec(address) ?? [];
  const written = { latitude: Number(latitude), longitude: Number(longitude) };
  if (isOnEarth(written)) return written;

  const place = await placeOf(address, context).catch((error: Error) => {
    context.warn(`Cannot place "${address}" (${error.message}), so a search link is shown.`);
    return null;
  });
  if (!place) context.doNotCache();
  return place;
};

export default geocode;
