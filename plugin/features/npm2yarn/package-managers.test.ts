import fc from 'fast-check';
import { convertCommands, OTHER_MANAGERS } from './package-managers.js';

const convert = (code) => OTHER_MANAGERS.map((manager) => convertCommands(code, manager));
const STAYS = null;

test.each([
  ['npm install --legacy-peer-deps', 'yarn install', 'pnpm install', 'bun install'],
  ['npm i --no-audit a --legacy-peer-deps', 'yarn add a', 'pnpm add a', 'bun add a'],
  ['npm add -DE a', 'yarn add --dev --exact a', 'pnpm add -D -E a', 'bun add --dev --exact a'],
  ['npm i -S a@">=1"', 'yarn add a@">=1"', 'pnpm add a@">=1"', 'bun add a@">=1"'],
  ['npm i <name>', 'yarn add <name>', 'pnpm add <name>', 'bun add <name>'],
  ['npm i --omit=dev', STAYS, 'pnpm install --prod', 'bun install --production'],
  ['npm i --registry x', STAYS, 'pnpm install --registry x', 'bun install --registry x'],
  ['npm -g i a', STAYS, 'pnpm add -g a', 'bun add --global a'],
  ['npm i -f a', STAYS, 'pnpm add --force a', 'bun add --force a'],
  ['npm rm --save-dev a', 'yarn remove a', 'pnpm remove a', 'bun remove a'],
  ['npm ci', ...OTHER_MANAGERS.map((manager) => `${manager} install --frozen-lockfile`)],
  ['npm i --no-save a', STAYS, STAYS, 'bun add --no-save a'],
  ['npm i a/b#c -O # d', STAYS, 'pnpm add a/b#c -O # d', 'bun add a/b#c --optional # d'],
  ['npm i \\\n  a \\\n  --no-fund', 'yarn add \\\n  a', 'pnpm add \\\n  a', 'bun add \\\n  a'],
  ['npx tsc --init', STAYS, STAYS, 'bun x tsc --init'],
  ['npx -y a@latest -y', STAYS, 'pnpm dlx a@latest -y', 'bun x a@latest -y'],
  ['npx create-a b', STAYS, 'pnpm dlx create-a b', 'bun x create-a b'],
  ['npm init -y', 'yarn init -y', 'pnpm init', STAYS],
  [
    'npm init a@latest b -- -c',
    'yarn create a b -c',
    'pnpm create a@latest b -c',
    'bun x create-a@latest b -c',
  ],
  ['npm create @a/b@2', STAYS, 'pnpm create @a/b@2', 'bun x @a/create-b@2'],
  [
    'npm run check -- --b=1 -w',
    ...OTHER_MANAGERS.map((manager) => `${manager} run check --b=1 -w`),
  ],
  ['npm run a --no-fund "b&c"', 'yarn run a "b&c"', 'pnpm run a "b&c"', 'bun run a "b&c"'],
  ['npm test -- -u', 'yarn test -u', 'pnpm run test -u', 'bun run test -u'],
  ['npm outdated', STAYS, 'pnpm outdated', 'bun outdated'],
])('%j', (command, ...expected) => {
  expect(convert(command)).toEqual(expected.map((one) => one ?? command));
});

test.each([
  'CI=1 A="b c" §',
  'sudo -E §',
  '(cd a&&§) | tee log',
  'if §; then §; fi',
  'a=$(§)',
  '§ > log 2>&1',
  '$ §\nnpm WARN old\nada@box:~$ CI=1 §',
  'PS C:\\site> §',
  'RUN §',
  '- run: §',
  'cross-env A=1 §',
])('a command is found in %j', (code) => {
  expect(convertCommands(code.replaceAll('§', 'npm i'), 'bun')).toBe(
    code.replaceAll('§', 'bun install'),
  );
});

test.each([
  'npm install a -w site',
  'npm install --install-strategy=nested',
  'npm install -g',
  'npm install -DO a',
  'npm run build --workspace=site',
  'npm run build --watch',
  'npm run',
  'npm create a --template b',
  'npx --no-install a',
  'npm unlink a',
  'npm publish',
  'NODE_ENV=production npm ci',
  'npm_config_arch=x64 npm i',
  'cat list | xargs npm install',
  'echo npm install',
  'echo "a && npm install"',
  '# a; npm install',
  'cat <<EOF\nnpm install\nEOF',
])('%j stays', (command) => {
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
