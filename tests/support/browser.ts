import axe from 'axe-core';
import { launchChromium } from './chromium.js';
import { serveSite } from './serve.js';
import { sharedSite } from './sites.js';

/**
 * Gives a test file a browser. Any console warning or error fails the test, unless the test takes
 * it out of `page.problems`.
 */
export function useBrowser() {
  let browser;
  let pages = [];
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    const opened = pages;
    pages = [];
    const problems = opened.flatMap((page) => [...page.problems]);
    await Promise.all(opened.map((page) => page.context().close()));
    expect(problems).toEqual([]);
  });

  return async function visit(url, { before, ...contextOptions } = {}) {
    const context = await browser.newContext({
      permissions: ['clipboard-read', 'clipboard-write'],
      ...contextOptions,
    });
    context.setDefaultTimeout(15_000);
    const page = Object.assign(await context.newPage(), { problems: [], requested: [] });
    pages.push(page);
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type()))
        page.problems.push(`${message.text()} (${message.location().url})`);
    });
    page.on('pageerror', (error) => page.problems.push(String(error)));
    page.on('request', (request) => page.requested.push(request.url()));
    await before?.(page);
    await page.goto(url);
    if (contextOptions.javaScriptEnabled !== false) await hydrated(page);
    return page;
  };
}

/** Gatsby's announcer is the last element of the tree; React tags it once it has taken over. */
async function hydrated(page) {
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('#gatsby-announcer') ?? {}).some((key) =>
      key.startsWith('__reactFiber'),
    ),
  );
  await page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 500 }));
  });
}

/** Gives a test file a browser on one of the shared sites. */
export function useSite(name) {
  const visit = useBrowser();
  let server;
  const site = {
    directory: '',
    prefix: '',
    output: '',
    /** What the build asked of the mock services. */
    requests: [],
    open: (page, options) => visit(`${server.origin}${site.prefix}${page}`, options),
  };
  beforeAll(async () => {
    Object.assign(site, await sharedSite(name));
    server = await serveSite(site.directory, site.prefix);
  });
  afterAll(() => server?.close());
  return site;
}

export const blockTitled = (page, title) =>
  page
    .locator('.gatsby-highlight', { has: page.locator(`.gatsby-code-title:text-is("${title}")`) })
    .first();

export const styleOf = (locator, property, pseudo?) =>
  locator.evaluate(
    (node, [name, part]) => getComputedStyle(node, part).getPropertyValue(name),
    [property, pseudo],
  );

/** Like `evaluateAll`, but fails where nothing matches: two empty lists would pass as equal. */
export async function evaluateSome(locator, work, argument?) {
  await locator.first().waitFor({ state: 'attached' });
  return locator.evaluateAll(work, argument);
}

/** Playwright's own `isHidden` is also true of an element that does not exist. */
export async function isHidden(locator) {
  await locator.waitFor({ state: 'attached' });
  return locator.isHidden();
}

export const colourCount = (block) =>
  block.evaluate(
    (node) =>
      new Set(
        [...node.querySelectorAll('.token-line, .token')].map(
          (token) => getComputedStyle(token).color,
        ),
      ).size,
  );

export async function copied(block) {
  await block.locator('button.gatsby-code-copy').click();
  await block.locator('.gatsby-code-header [role=status]:not(:empty)').waitFor();
  return block.page().evaluate(() => navigator.clipboard.readText());
}

export async function accessibilityViolations(page, selector = 'body') {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((within) => window.axe.run(within), selector);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`),
  );
}

/** Repeats `check` until it stops throwing, and otherwise fails with its last failure. */
export async function eventually(check, milliseconds = 15_000) {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

/** What a reader gets by selecting all of a block's code and pressing Ctrl+C. */
export async function selectedText(block) {
  await block.locator('pre').focus();
  await block.locator('code').evaluate((node) => getSelection().selectAllChildren(node));
  await block.page().keyboard.press('ControlOrMeta+c');
  return block.page().evaluate(() => navigator.clipboard.readText());
}
