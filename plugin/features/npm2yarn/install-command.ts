import { installFlagFor, type Manager } from './npm-flags.js';

const ADD = /^(?:install|i|add)$/;
const REMOVE = /^(?:uninstall|un|remove|rm|r)$/;

export const isInstall = ([verb = '']: readonly string[]): boolean =>
  [ADD, REMOVE, /^ci$/].some((pattern) => pattern.test(verb.trim()));

/**
 * Converts `npm install`, `ci` or `uninstall`, given its words with the space before each.
 * npm-to-yarn passes unknown flags through and takes any flag for a package, so it is not used here.
 */
export function convertInstall(
  [writtenVerb = '', ...words]: readonly string[],
  manager: Manager,
): string | undefined {
  const verb = writtenVerb.trim();
  let rest = '';
  let hasPackages = false;
  let isGlobal = false;
  for (const [index, word] of words.entries()) {
    const [, space = '', text = ''] = /^((?:\s|\\\n)*)(.*)$/s.exec(word)!;
    if (!text.startsWith('-')) {
      hasPackages ||= words[index - 1]?.trim().endsWith('--registry') !== true;
      rest += word;
      continue;
    }
    // `-DE` is two flags.
    const flags = /^-[a-z]{2,}$/i.test(text) ? [...text.slice(1)].map((one) => `-${one}`) : [text];
    isGlobal ||= flags.includes('-g') || flags.includes('--global');
    const converted = flags
      .filter((flag) => !(REMOVE.test(verb) && /^(?:--save.*|-[DOE])$/.test(flag)))
      .map((flag) => installFlagFor(flag, manager));
    if (converted.includes(undefined)) return undefined;
    if (converted.some(Boolean)) rest += space + converted.filter(Boolean).join(' ');
  }
  // Installing the current folder globally is npm's alone.
  if (isGlobal && !hasPackages) return undefined;

  const program = isGlobal && manager === 'yarn' ? 'yarn global' : manager;
  if (verb === 'ci') return `${program} install --frozen-lockfile${rest}`;
  return `${program} ${REMOVE.test(verb) ? 'remove' : hasPackages ? 'add' : 'install'}${rest}`;
}
