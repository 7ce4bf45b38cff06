import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';

// Nominatim's usage policy: at most a request a second, say who is asking, and keep the answers.
const USER_AGENT = 'gatsby-plugin-code-fences example site';
let nextRequestAt = 0;

const isOnEarth = ({ latitude, longitude }) =>
  Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;

export default async function geocode({ code }, context) {
  const { options, offline, signal, cacheDirectory, doNotCache, warn } = context;
  const address = code.trim().replace(/\s*\n\s*/g, ', ');
  const [, latitude, longitude] = /^(-?[\d.]+)[\s,]+(-?[\d.]+)$/.exec(address) ?? [];
  const written = { latitude: Number(latitude), longitude: Number(longitude) };
  if (isOnEarth(written)) return written;

  const file = path.join(cacheDirectory, 'places.json');
  const { places = {} } = await readFile(file, 'utf8')
    .then(JSON.parse)
    .catch(() => ({}));
  if (Object.hasOwn(places, address)) return places[address];

  try {
    if (!offline) {
      // The plugin runs a fence's loads one at a time, so waiting here is enough.
      await wait(Math.max(0, nextRequestAt - Date.now()));
      const query = new URLSearchParams({ q: address, format: 'jsonv2', limit: '1' });
      const response = await fetch(`${options.origin}/search?${query}`, {
        headers: { 'User-Agent': USER_AGENT },
        signal,
      }).finally(() => (nextRequestAt = Date.now() + 1100));
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      const [found] = await response.json();
      const place = { latitude: Number(found?.lat), longitude: Number(found?.lon) };
      if (!isOnEarth(place)) throw new Error('no such place');

      await mkdir(cacheDirectory, { recursive: true });
      await writeFile(
        file,
        JSON.stringify({ version: 1, places: { ...places, [address]: place } }),
      );
      return place;
    }
  } catch (error) {
    warn(`Cannot place "${address}" (${error.message}), so a search link is shown.`);
  }
  doNotCache();
  return null;
}
