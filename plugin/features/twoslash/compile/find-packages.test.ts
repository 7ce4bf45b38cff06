import path from 'node:path';
import { temporaryFolder } from '../../../../tests/support/render-post.js';
import { findPackages } from './find-packages.js';

const folderWith = (versions) =>
  temporaryFolder(
    Object.fromEntries(
      Object.entries(versions).map(([name, version]) => [
        `node_modules/${name}/package.json`,
        JSON.stringify({ version }),
      ]),
    ),
  );

test.each([
  [{}, 'twoslash typescript@6'],
  [{ typescript: '5.9.2' }, 'twoslash'],
  [{ twoslash: '0.3.9' }, 'typescript@6'],
  [{ twoslash: '0.3.9', typescript: '5.4.5' }, 'typescript@6'],
  [{ twoslash: '0.3.9', typescript: '7.0.0' }, 'typescript@6'],
  [{ typescript: '7.1.0-dev' }, 'twoslash typescript@6'],
])('with %j, the advice is to install %s', (versions, wanted) => {
  expect(findPackages([folderWith(versions)]).advice).toContain(`--save-dev ${wanted}"`);
});

test("the site's packages, hoisted or not, come before the plugin's", () => {
  const site = path.join(folderWith({ typescript: '5.5.0' }), 'site');
  expect(
    findPackages([site, folderWith({ twoslash: '0.3.9', typescript: '6.0.3' })]),
  ).toMatchObject({
    twoslash: { version: '0.3.9' },
    typescript: { version: '5.5.0' },
  });
});
