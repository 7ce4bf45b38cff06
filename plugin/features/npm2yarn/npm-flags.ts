export type Manager = 'yarn' | 'pnpm' | 'bun';

/** A manager that is missing has no such flag. One with `''` needs none. */
type Spellings = Partial<Record<Manager, string>>;

const everywhere = (flag: string): Spellings => ({ yarn: flag, pnpm: flag, bun: flag });

/** They quieten npm, or ask it for what the others do anyway. */
const HARMLESS = /^(?:--legacy-peer-deps(?:=true)?|--no-(?:audit|fund)|--(?:audit|fund)=false)$/;

export const isHarmless = (flag: string): boolean => HARMLESS.test(flag);

const INSTALL_FLAGS: [npm: string[], others: (written: string) => Spellings][] = [
  [['--save', '-S', '--save-prod', '-P'], () => everywhere('')],
  [['--save-dev', '-D'], (pnpm) => ({ ...everywhere('--dev'), pnpm })],
  [['--dev'], () => ({ ...everywhere('--dev'), pnpm: '--save-dev' })],
  [['--save-optional', '-O'], (pnpm) => ({ ...everywhere('--optional'), pnpm })],
  [['--save-exact', '-E'], (pnpm) => ({ ...everywhere('--exact'), pnpm })],
  [['--save-peer'], (pnpm) => ({ ...everywhere('--peer'), pnpm })],
  [['--global', '-g'], (pnpm) => ({ yarn: '', pnpm, bun: '--global' })],
  [['--force', '-f'], () => everywhere('--force')],
  [['--ignore-scripts', '--silent', '--registry'], everywhere],
  [['--verbose'], (flag) => ({ ...everywhere(flag), pnpm: '' })],
  [['--prefer-offline'], (flag) => ({ ...everywhere(flag), bun: '' })],
  [
    ['--production', '--omit=dev', '--only=prod', '--only=production'],
    () => ({ ...everywhere('--production'), pnpm: '--prod' }),
  ],
  [
    ['--no-optional', '--omit=optional'],
    () => ({ yarn: '--ignore-optional', pnpm: '--no-optional', bun: '--omit=optional' }),
  ],
  [['--no-package-lock'], () => ({ ...everywhere('--no-lockfile'), bun: '--no-save' })],
  [['--no-save'], (bun) => ({ bun })],
];

/** A flag of `npm install` for another manager: `''` if it needs none, nothing if it has none. */
export function installFlagFor(flag: string, manager: Manager): string | undefined {
  if (isHarmless(flag)) return '';
  if (flag.startsWith('--registry=')) return flag;
  return INSTALL_FLAGS.find(([names]) => names.includes(flag))?.[1](flag)[manager];
}
