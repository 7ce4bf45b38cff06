import { eventually } from '../support/browser.js';
import { serveSite } from '../support/serve.js';
import { sharedSite } from '../support/sites.js';
import { launchFirefox } from './firefox.js';
import { launchWebKit } from './webkit.js';

const CODE = `const a = 1;\n\n  f("אב", 10, 20);\n\tdone('${'long '.repeat(27).trim()}');`;

let server, address;
beforeAll(async () => {
  const { directory, prefix } = await sharedSite('fixture');
  server = await serveSite(directory, prefix);
  address = `${server.origin}${prefix}/engines/`;
});
afterAll(() => server?.close());

describe.each([
  ['Firefox', launchFirefox],
  ['WebKit', launchWebKit],
])('%s', (_name, launch) => {
  let browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());
  beforeEach(async () => {
    await browser.goto(address);
    // React tags Gatsby's announcer, the last element of the tree, once it has taken over.
    const tags = () => Object.keys(document.querySelector('#gatsby-announcer')).join();
    await eventually(async () => expect(await browser.evaluate(tags)).toContain('__reactFiber'));
  });

  const textOf = (selector) =>
    browser.evaluate((wanted) => document.querySelector(wanted)?.textContent, selector);
  const shows = (selector, expected) =>
    eventually(async () => expect(await textOf(selector)).toEqual(expected));
  const styleOf = (selector, property, part = null) =>
    browser.evaluate(
      (wanted, name, pseudo) =>
        getComputedStyle(document.querySelector(wanted), pseudo).getPropertyValue(name),
      selector,
      property,
      part,
    );

  async function pasted() {
    await browser.click('#paste');
    await browser.press('Control', 'v');
    const value = () => browser.evaluate(() => document.querySelector('#paste').value);
    await eventually(async () => expect(await value()).not.toBe(''));
    return value();
  }

  async function replaceLiveCode(text) {
    await browser.evaluate(() => document.querySelector('#paste').scrollIntoView());
    await shows('.gatsby-code-preview b', 'first');
    await browser.click('.gatsby-code-editor textarea');
    await browser.press('Control', 'a');
    // Otherwise a bracket would wrap the selection.
    await browser.press('Backspace');
    await browser.type(text);
  }

  test('colours code in both modes', async () => {
    for (const [mode, background, keyword] of [
      ['light', 'rgb(248, 249, 251)', 'rgb(138, 43, 184)'],
      ['dark', 'rgb(20, 25, 35)', 'rgb(212, 165, 255)'],
    ]) {
      await browser.evaluate((name) => void (document.body.className = name), mode);
      expect(await styleOf('.gatsby-highlight', 'background-color')).toBe(background);
      expect(await styleOf('.keyword', 'color')).toBe(keyword);
    }
  });

  test('lays lines out evenly, under a full-width highlight, with numbers and signs', async () => {
    const { steps, highlight, scrolls, overflow, numbers } = await browser.evaluate(() => {
      const pre = document.querySelector('pre');
      const boxes = (selector) =>
        Array.from(pre.querySelectorAll(selector), (node) => node.getBoundingClientRect());
      const lines = boxes('.token-line');
      const { scrollWidth, clientWidth } = document.documentElement;
      return {
        steps: lines.slice(1).map(({ top }, index) => top - lines[index].top),
        highlight: boxes('.highlight-line')[0].width / pre.scrollWidth,
        scrolls: pre.scrollWidth > pre.clientWidth,
        overflow: scrollWidth - clientWidth,
        numbers: boxes('.number').map(({ left }) => left),
      };
    });
    expect(steps.map(Math.round)).toEqual([23, 23, 23]);
    expect(highlight).toBeCloseTo(1);
    expect([scrolls, overflow]).toEqual([true, 0]);
    // 10 stays left of 20, after a Hebrew word.
    expect(numbers[1]).toBeLessThan(numbers[2]);
    expect(await styleOf('.token-line', 'content', '::before')).toContain('counter(line)');
    expect(await styleOf('.diff-line-add', 'content', '::before')).toContain('+');
  });

  test('a selection of the code is its exact text', async () => {
    await browser.click('pre');
    await browser.evaluate(() => getSelection().selectAllChildren(document.querySelector('code')));
    await browser.press('Control', 'c');
    expect(await pasted()).toBe(CODE);
  });

  test('a selection across blocks has no header, number or sign', async () => {
    await browser.click('p');
    await browser.evaluate(() => {
      const [before, after] = document.querySelectorAll('p');
      getSelection().setBaseAndExtent(before, 0, after, 1);
    });
    await browser.press('Control', 'c');
    const words = (text) => text.trim().split(/\s+/);
    expect(words(await pasted())).toEqual(words(`Before. ${CODE} kept(); old(); fresh(); After.`));
  });

  test('Copy gives the code', async () => {
    await browser.click('.gatsby-code-copy');
    await shows('.gatsby-code-header [role=status]', 'Copied');
    expect(await pasted()).toBe(CODE);
  });

  test('tabs switch by key, and stay chosen after a reload', async () => {
    const shown = () =>
      browser.evaluate(() =>
        Array.from(document.querySelectorAll('.gatsby-code-tabs > :not([role=tablist])'))
          .filter((panel) => panel.offsetHeight > 0)
          .map((panel) => panel.querySelector('code').textContent),
      );
    await browser.click('[role=tab]');
    expect(await shown()).toEqual(['npm install left-pad']);
    await browser.press('ArrowRight');
    await eventually(async () => expect(await shown()).toEqual(['yarn add left-pad']));
    await browser.goto(address);
    await eventually(async () => expect(await shown()).toEqual(['yarn add left-pad']));
  });

  test('typing changes the code and its preview', async () => {
    await replaceLiveCode("<i title={'a'.repeat(2)} className='typed' />");
    await shows('.gatsby-code-preview .typed[title=aa]', '');
    await shows('.gatsby-code-editor .token-line', expect.stringContaining("'a'.repeat(2)"));
  });

  test('an error shows with its line', async () => {
    await replaceLiveCode('1;');
    await browser.press('Enter');
    await browser.type('missing()');
    await shows('.gatsby-code-error', expect.stringMatching(/\b2\b.*missing|missing.*\b2\b/s));
  });

  test('an error from a promise shows', async () => {
    await replaceLiveCode("void Promise.reject(new Error('too late'))");
    await shows('.gatsby-code-error', expect.stringContaining('too late'));
  });
});
