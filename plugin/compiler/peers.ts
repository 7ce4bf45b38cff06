/*
 * The optional peers. package.json gives them no range, because npm would then refuse to install us
 * beside any other version, even in a site that never uses the feature. Each is checked here
 * instead, when its feature is on.
 */
import path from 'node:path';
import type * as Semver from 'semver';
import type { InputRecorder } from '../features/tasks.js';
import { findPackage, packageFolders } from '../fences/bundlephobia/find-package.js';
import { OptionError } from './options/site-files.js';
import { runtimeDirectory } from './package.js';
import { requireLate } from './require-late.js';

/** `range` is what works, `inWords` says the same, and `install` is what we advise. */
export const PEERS = {
  '@mdx-js/react': { range: '>=2', inWords: '2 or later', install: '2' },
  // Earlier ones are MDX 1.
  'gatsby-plugin-mdx': { range: '>=4', inWords: '4 or later', install: '5' },
  'gatsby-transformer-remark': { range: '>=5', inWords: '5 or later', install: '6' },
  mermaid: { range: '11 - 13', inWords: '11 to 13', install: '11' },
  shiki: { range: '3 - 4', inWords: '3 or 4', install: '4' },
  twoslash: { range: '^0.3.9', inWords: '0.3.9 or a later 0.3', install: '0.3' },
  // From 7 on, TypeScript is a native program without the API that Twoslash calls.
  typescript: { range: '5.5 - 6', inWords: '5.5 to 6', install: '6' },
};

export type PeerName = keyof typeof PEERS;

export interface Peer {
  directory: string;
  version: string;
}

/** The site's own copy comes first. Ours may be one that a theme brought. */
export const peerDirectories = (siteDirectory: string): string[] => [
  siteDirectory,
  runtimeDirectory,
];

/** The copy that the first of `directories` to have one can see, whatever its version. */
export function findPeer(
  name: PeerName,
  directories: readonly string[],
  inputs?: InputRecorder,
): Peer | undefined {
  for (const from of directories) {
    for (const folder of packageFolders(from))
      inputs?.addFile(path.join(folder, name, 'package.json'));
    const found = findPackage(name, from);
    if (found) return { directory: found.directory, version: found.manifest.version };
  }
  return undefined;
}

/** In the words of the package manager that started the build. */
function installCommand(): string {
  const manager = /^(yarn|pnpm|bun)\//.exec(process.env.npm_config_user_agent ?? '')?.[1];
  return manager ? `${manager} add` : 'npm install';
}

/** One sentence on what `subject` lacks and what to install, or nothing if all these peers will do. */
export function peerAdvice(
  subject: string,
  peers: Partial<Record<PeerName, Pick<Peer, 'version'> | undefined>>,
): string | undefined {
  const satisfies = requireLate('semver/functions/satisfies.js') as typeof Semver.satisfies;
  const unmet = (Object.keys(peers) as PeerName[])
    .map((name) => ({ name, version: peers[name]?.version, ...PEERS[name] }))
    .filter(({ version = '', range }) => !satisfies(version, range, { includePrerelease: true }));
  if (unmet.length === 0) return undefined;
  const needs = unmet.map(
    ({ name, version, inWords }) =>
      `${name} ${inWords} (${version ? `${version} is` : 'none is'} installed)`,
  );
  const specs = unmet.map(({ name, install }) => `${name}@${install}`);
  return `${subject} needs ${needs.join(' and ')}: run "${installCommand()} ${specs.join(' ')}".`;
}

/** The peer that `option` turns on. Stops the build if there is none that will do. */
export function requirePeer(option: string, name: PeerName, directories: readonly string[]): Peer {
  const peer = findPeer(name, directories);
  const advice = peerAdvice(`The option ${option}`, { [name]: peer });
  if (advice) throw new OptionError(advice);
  return peer!;
}
