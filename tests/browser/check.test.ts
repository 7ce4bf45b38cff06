import { checkAsJson } from '../support/check.js';
import { sharedSite } from '../support/sites.js';

/** These need a load, a run of the example, webpack's bundle or a CMS. */
const ONLY_IN_A_BUILD =
  /\[(?:load-failed|load-warning|live-example-failed)\]$|Import a module that can run in a browser|^CmsEntry/;

test.each(['fixture', 'markdown'])('check names the faults that the %s build did', async (name) => {
  const { directory, output } = await sharedSite(name);
  const ofBuild = Array.from(
    output.matchAll(/^warn(?:ing)? gatsby-plugin-code-fences: (.* \[[a-z-]+\])$/gm),
    ([, message]) => message,
  ).filter((message) => !ONLY_IN_A_BUILD.test(message));

  const { faults, status } = checkAsJson(directory);
  const ofCheck = faults.map(
    ({ file, line, message, code }) => `${line ? `${file}:${line}: ` : ''}${message} [${code}]`,
  );
  expect(ofBuild.length).toBeGreaterThan(1);
  expect(ofCheck.sort()).toEqual(ofBuild.sort());
  expect(status).toBe(1);
});
