import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { writeFiles } from '../support/gatsby.js';
import { mockServices } from '../support/mock-services.js';

const GREENWICH = { latitude: 51.4769, longitude: -0.0005 };

let service, cacheDirectory;
beforeEach(async () => {
  service = await mockServices();
  cacheDirectory = mkdtempSync(path.join(tmpdir(), 'code-fences-'));
});
afterEach(() => {
  jest.restoreAllMocks();
  rmSync(cacheDirectory, { recursive: true });
  return service.close();
});

/** Each call is a build of its own, which shares only the cache with others. */
async function geocode(code) {
  jest.resetModules();
  const load = jest.requireActual('../../example-site/src/fences/geocode.js').default;
  const warnings = [];
  const context = {
    options: { origin: service.origin },
    cacheDirectory,
    doNotCache() {},
    warn: (message) => warnings.push(message),
  };
  return { place: await load({ code }, context), warnings };
}
const asked = () => service.requests.map(({ url }) => /q=([^&]*)/.exec(url)[1]);
const skipSeconds = (seconds) =>
  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + seconds * 1000);

test('an unknown address is asked for once a month, and warned of in every build', async () => {
  const miss = { place: null, warnings: [expect.stringContaining('no such place')] };
  expect([await geocode('nowhere'), await geocode('nowhere')]).toEqual([miss, miss]);
  expect(asked()).toEqual(['nowhere']);
  skipSeconds(31 * 24 * 3600);
  await geocode('nowhere');
  expect(asked()).toEqual(['nowhere', 'nowhere']);
});

test('after a 429, nothing is asked until Retry-After, and known places still show', async () => {
  await geocode('known');
  await geocode('limited');
  expect((await geocode('new')).warnings).toEqual([expect.stringContaining('refuses requests')]);
  expect((await geocode('known')).place).toEqual(GREENWICH);
  expect(asked()).toEqual(['known', 'limited']);
  skipSeconds(301);
  expect((await geocode('new')).place).toEqual(GREENWICH);
});

test('an outage is not taken for an unknown address', async () => {
  service.next.push([502, 'Bad gateway']);
  expect((await geocode('a')).warnings).toEqual([expect.stringContaining('HTTP 502')]);
  expect((await geocode('a')).place).toEqual(GREENWICH);
});

test('a cache with only places opens, and keeps them', async () => {
  const old = { latitude: 1, longitude: 2 };
  writeFiles(cacheDirectory, { 'places.json': JSON.stringify({ version: 1, places: { old } }) });
  await geocode('nowhere');
  expect((await geocode('old')).place).toEqual(old);
  expect(asked()).toEqual(['nowhere']);
});
