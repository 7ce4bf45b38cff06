import { blockTitled, colourCount, useSite } from '../support/browser.js';

const site = useSite('fixture');

test.each([false, true])(
  'fences render, and faults cost one block (JavaScript: %s)',
  async (javaScriptEnabled) => {
    const page = await site.open('/fences/', { javaScriptEnabled });
    expect(JSON.parse(await page.locator('.echo-fence').textContent())).toEqual({
      code: '  a // highlight-line',
      language: 'echo',
      title: 'Hi',
      meta: { title: 'Hi', maxValue: '3', open: true },
      data: { length: 21, text: '</script>\u2028' },
    });
    for (const [title, source] of [
      ['load throws', 'throw'],
      ['load hangs', 'hang'],
      ['server', 'on the server'],
      ['first import', 'one'],
      ['second import', 'two'],
      ['same module', 'three'],
      ['shared import', 'four'],
    ]) {
      expect(await blockTitled(page, title).locator('code').textContent()).toBe(source);
    }
    expect(await colourCount(page.locator('.framed .gatsby-highlight'))).toBeGreaterThan(1);
    expect(await page.locator('em').textContent()).toBe('Mine: other');
    expect(await page.locator('.common-fence').textContent()).toBe('from CommonJS');
  },
);

test('the build names each fault once, and shows progress', () => {
  expect(site.output.match(/src\/pages\/fences\.mdx:.*/g)).toEqual([
    expect.stringMatching(/:7: The load of the `echo` fence failed.*no data/),
    expect.stringMatching(/:11: The load of the `echo` fence failed.*took over 3000 ms/),
    expect.stringMatching(/:15: the `faulty` fence threw.*faulty on purpose/),
    expect.stringMatching(/:39: the `windowed` fence threw.*window is not defined/),
    expect.stringMatching(/:43: the `windowed` fence threw.*window is not defined/),
    expect.stringMatching(/:51: the `windowed-too` fence threw.*window is not defined/),
    expect.stringMatching(/:55: the `wrapped` fence threw.*window is not defined/),
  ]);
  expect(site.output).toContain('Loading data for code fences');
});

test('a component that throws after a click shows its source', async () => {
  const page = await site.open('/fences/');
  await page.getByRole('button', { name: 'on a click' }).click();
  expect(await blockTitled(page, 'click').locator('code').textContent()).toBe('on a click');
  expect(page.problems.splice(0)).toContainEqual(
    expect.stringContaining('src/pages/fences.mdx:19: the `faulty` fence threw'),
  );
});

test('a component that throws while hydrating leaves the page standing', async () => {
  const page = await site.open('/browser-fault/');
  expect(await blockTitled(page, 'browser').locator('code').textContent()).toBe('on the browser');
  expect(await page.getByRole('button', { name: 'healthy' }).count()).toBe(1);
  expect(page.problems.splice(0)).toContainEqual(
    expect.stringContaining('browser-fault.mdx:1: the `faulty` fence threw'),
  );
});

test('offline, bundlephobia is an honest link and nothing is requested', async () => {
  const page = await site.open('/fences/');
  expect(await page.getByRole('link', { name: '@scope/name@2' }).getAttribute('href')).toMatch(
    /\/package\/@scope\/name@2$/,
  );
  expect(await page.locator('.gatsby-code-packages').textContent()).toBe(
    '@scope/name@2Size not available',
  );
  expect(site.requests).toEqual([]);
});

test('a component lands only in the pages that use it', async () => {
  const carries = async (address) => {
    const page = await site.open(address);
    const scripts = page.requested.filter((url) => url.endsWith('.js'));
    const texts = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
    return texts.join('').includes('echo-fence');
  };
  expect([await carries('/fences/'), await carries('/dialects/')]).toEqual([true, false]);
});
