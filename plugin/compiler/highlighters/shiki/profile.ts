import path from 'node:path';
import type { PrismTheme } from 'prism-react-renderer';
import { readEntry, writeEntry } from '../../cache.js';
import type { InstalledShiki } from './installed-shiki.js';
import type { ResolvedTheme } from './resolved-theme.js';
import { CACHE_VERSION } from './token-cache.js';

/** All that a build needs of Shiki while every block is in the cache. */
export interface Profile extends Pick<ResolvedTheme, 'isByScope'> {
  themes: PrismTheme[];
  languages: [name: string, id: string][];
}

export async function loadProfile(
  directory: string,
  make: () => Promise<Profile>,
): Promise<Profile> {
  const file = path.join(directory, 'profile.json');
  const stored = readEntry<Profile>(file, CACHE_VERSION);
  if (stored && Array.isArray(stored.themes) && Array.isArray(stored.languages)) return stored;

  const profile = await make();
  writeEntry(file, CACHE_VERSION, profile);
  return profile;
}

export async function makeProfile(
  shiki: InstalledShiki,
  { themes, isByScope }: ResolvedTheme,
): Promise<Profile> {
  const { bundledLanguagesInfo } = await shiki.load('langs');
  const languages = bundledLanguagesInfo.flatMap(({ id, aliases = [] }) =>
    [id, ...aliases].map((name): [string, string] => [name.toLowerCase(), id]),
  );
  return { themes, isByScope, languages };
}
