import { setTimeout as wait } from 'node:timers/promises';
import { isOnEarth, type Place } from './places';

// Nominatim's usage policy: at most a request a second, and say who is asking.
const USER_AGENT = 'gatsby-plugin-code-fences example site';
const HOUR = 60 * 60 * 1000;
let nextRequestAt = 0;

/** With neither field, the service knows no such place. */
interface Reply {
  place?: Place;
  /** The service refuses requests until then. */
  pausedUntil?: number;
}

/** `Retry-After` holds seconds or a date. */
function endOfPause({ headers }: Response): number {
  const header = headers.get('Retry-After') ?? '';
  const end = /^\d+$/.test(header) ? Date.now() + Number(header) * 1000 : Date.parse(header);
  return end > Date.now() ? end : Date.now() + HOUR;
}

export async function search(address: string, origin: string, signal: AbortSignal): Promise<Reply> {
  // The plugin runs a fence's loads one at a time, so waiting here is enough.
  await wait(Math.max(0, nextRequestAt - Date.now()));
  const query = new URLSearchParams({ q: address, format: 'jsonv2', limit: '1' });
  const response = await fetch(`${origin}/search?${query}`, {
    headers: { 'User-Agent': USER_AGENT },
    signal,
  }).finally(() => (nextRequestAt = Date.now() + 1100));
  if ([403, 429].includes(response.status)) return { pausedUntil: endOfPause(response) };
  if (!response.ok) throw new Error(`HTTP ${response.status}`);

  const [found]: { lat: string; lon: string }[] = await response.json();
  if (!found) return {};
  const place = { latitude: parseFloat(found.lat), longitude: parseFloat(found.lon) };
  if (!isOnEarth(place)) throw new Error('the reply holds no position');
  return { place };
}
