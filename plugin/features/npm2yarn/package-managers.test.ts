import fc from 'fast-check';
import { convertCommands, OTHER_MANAGERS } from './package-managers.js';

const convert = (code) => OTHER_MANAGERS.map((manager) => convertCommands(code, manager));

test.each([
  ['npm install --legacy-peer-deps', 'yarn install', 'pnpm install', 'bun install'],
  ['npm i --no-audit a --legacy-peer-deps', 'yarn add a', 'pnpm add a', 'bun add a'],
  ['npm add -DE a', 'yarn add --dev --exact a', 'pnpm add -D -E a', 'bun add --dev --exact a'],
  ['npm i -P a@">=1"', 'yarn add a@">=1"', 'pnpm add a@">=1"', 'bun add a@">=1"'],
  [
    'npm i --omit=dev',
    'yarn install --production',
    'pnpm install --prod',
    'bun install --production',
  ],
  [
    'npm i --registry x',
    'yarn install --registry x',
    'pnpm install --registry x',
    'bun install --registry x',
  ],
  ['sudo npm i -g a', 'sudo yarn global add a', 'sudo pnpm add -g a', 'sudo bun add --global a'],
  ['npm rm --save-dev a', 'yarn remove a', 'pnpm remove a', 'bun remove a'],
  [
    'npm ci',
    'yarn install --frozen-lockfile',
    'pnpm install --frozen-lockfile',
    'bun install --frozen-lockfile',
  ],
  ['npm i --no-save a', 'npm i --no-save a', 'npm i --no-save a', 'bun add --no-save a'],
  [
    'npm i a/b#c -O # d',
    'yarn add a/b#c --optional # d',
    'pnpm add a/b#c -O # d',
    'bun add a/b#c --optional # d',
  ],
  ['npm i \\\n  a \\\n  --no-fund', 'yarn add \\\n  a', 'pnpm add \\\n  a', 'bun add \\\n  a'],
  ['npm i > log', 'yarn install > log', 'pnpm install > log', 'bun install > log'],
  ['npx -y a -y', 'yarn dlx a -y', 'pnpm dlx a -y', 'bun x a -y'],
  ['npm run a -- --b=1 -w', 'yarn a --b=1 -w', 'pnpm run a --b=1 -w', 'bun run a --b=1 -w'],
  ['npm run a --no-fund "b&c"', 'yarn a "b&c"', 'pnpm run a "b&c"', 'bun run a "b&c"'],
])('%j', (command, ...expected) => {
  expect(convert(command)).toEqual(expected);
});

test.each([
  'npm install a -w site',
  'npm install --install-strategy=nested',
  'npm install -g',
  'npm run build --workspace=site',
  'npx --no-install a',
  'npm doctor',
  'echo npm install',
])('%j has no equivalent, and stays', (command) => {
  expect(convert(command)).toEqual([command, command, command]);
});

test('no package is lost or changed, whatever flags stand around it', () => {
  const word = fc.constantFrom(
    ...'a @b/c@^1 d@">=2" -D -g -S --force --legacy-peer-deps --odd'.split(' '),
  );
  const packagesOf = (command) => command.split(' ').filter((one) => /^(?:a$|@|d@)/.test(one));
  fc.assert(
    fc.property(fc.array(word), (words) => {
      const command = ['npm install', ...words].join(' ');
      for (const converted of convert(command)) {
        expect(packagesOf(converted)).toEqual(packagesOf(command));
        expect(converted).not.toMatch(/^(?!npm).*(?:--odd|--legacy)/);
      }
    }),
    { seed: 7, numRuns: 300 },
  );
});
