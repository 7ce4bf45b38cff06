import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
  accessibilityViolations,
  blockTitled,
  colourCount,
  copied,
  eventually,
  styleOf,
  useSite,
} from '../support/browser.js';
import { editorTitled } from '../support/editor.js';
import { readPage } from '../support/sites.js';

const site = useSite('markdown');
const HELLO = "const greeting = '<b>hi</b>';\n\nrun(greeting);";
const readPublic = (file) => readFileSync(path.join(site.directory, 'public', file), 'utf8');
const fieldsOf = (post) =>
  JSON.parse(readPublic(`page-data/${post}/tree/page-data.json`)).result.data.markdownRemark;

const WAYS = {
  'on a direct load': (post) => site.open(`/${post.toLowerCase()}/`),
  'from htmlAst': (post) => site.open(`/${post.toLowerCase()}/tree/`),
  async 'after a link'(post) {
    const page = await site.open('/');
    await page.getByRole('link', { name: post }).click();
    await page.locator('section').waitFor();
    return page;
  },
};

test('blocks and their styles are complete without JavaScript', async () => {
  const page = await site.open('/features/', { javaScriptEnabled: false });
  expect(await colourCount(blockTitled(page, 'diff'))).toBeGreaterThan(1);
  expect(await styleOf(page.locator('.diff-line-add'), 'background-color')).toMatch(
    /^rgba\(46, 160, 67/,
  );
  expect(await page.getByText('yarn start').isVisible()).toBe(true);
  expect(await page.locator('math mfrac').count()).toBe(1);
  expect(await page.locator('button:visible').count()).toBe(0);
});

describe.each(Object.entries(WAYS))('%s', (_way, open) => {
  test('Copy gives the code, and says so', async () => {
    const hello = blockTitled(await open('Hello'), 'hello.js');
    expect(await copied(hello)).toBe(HELLO);
    expect(await hello.locator('.gatsby-code-header').textContent()).toMatch(/Kopiert\s*Copy$/);
    const page = await open('Features');
    expect(await copied(blockTitled(page, 'diff'))).toBe('const a = 1\nconst b = 3');
    expect(await copied(blockTitled(page, 'session'))).toBe('ls');
    expect(await copied(blockTitled(page, 'typed'))).toBe('const answer = 6 * 7;');
  });

  test('features have their styles, tabs switch together, and types show', async () => {
    const page = await open('Features');
    expect(await styleOf(page.locator('.diff-line-add'), 'background-color')).toMatch(
      /^rgba\(46, 160, 67/,
    );
    await page.locator('[hidden=until-found]').first().waitFor({ state: 'attached' });
    await page.getByRole('tab', { name: 'npm' }).first().press('ArrowRight');
    expect(await page.locator('[role=tabpanel] .token-line:visible').allTextContents()).toEqual([
      'yarn start',
      'yarn add left-pad',
    ]);
    await eventually(async () => {
      await page.mouse.move(0, 0);
      await page.locator('.gatsby-code-hover').first().hover();
      expect(await page.getByRole('tooltip').textContent({ timeout: 500 })).toContain(
        'const answer: number',
      );
    });
  });

  test('custom fences and live blocks mount once they near the viewport', async () => {
    const page = await open('Mounted');
    await page.getByRole('button', { name: 'Count 41' }).click();
    await page.getByRole('button', { name: 'Count 42' }).waitFor();
    expect(await page.locator('.gatsby-code-packages dd').first().textContent()).toBe('20.0 kB');
    expect(await page.locator('textarea').count()).toBe(0);

    await page.keyboard.press('End');
    await page.locator('textarea').waitFor();
    const editor = await editorTitled(page, 'live');
    await editor.shows('.gatsby-code-preview', 'Hello from the scope');
    await editor.set('<i>edited</i>');
    await editor.shows('.gatsby-code-preview', 'edited');
    expect(await copied(editor.block)).toBe('<i>edited</i>');
  });
});

describe('Copy', () => {
  test("is named and works while none of Gatsby's scripts has loaded", async () => {
    const page = await site.open('/');
    await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript' }));
    await page.goto(new URL('hello/', page.url()).href);
    expect(await page.locator('#gatsby-announcer').count()).toBe(1);
    expect(await page.evaluate(() => window.___loader)).toBeUndefined();
    const hello = blockTitled(page, 'hello.js');
    expect(await copied(hello)).toBe(HELLO);
    expect(await hello.locator('.gatsby-code-header').textContent()).toMatch(/Kopiert\s*Copy$/);
  });

  test('copies once in a post that the reader comes back to', async () => {
    const page = await site.open('/hello/');
    await page.getByRole('link', { name: 'Home' }).click();
    await page.getByRole('link', { name: 'Hello' }).click();
    await page.evaluate(() => {
      window.written = [];
      navigator.clipboard.writeText = async (text) => window.written.push(text);
    });
    await blockTitled(page, 'hello.js').getByRole('button', { name: 'Copy' }).click();
    expect(await page.evaluate(() => window.written)).toEqual([HELLO]);
  });

  // React reports a failed hydration on the console, which fails any test.
  test('waits for hydration where React rendered some of the blocks', async () => {
    const page = await site.open('/both/');
    const blocks = page.locator('.gatsby-code-block');
    await blocks.last().getByRole('button', { name: 'Copy' }).waitFor();
    const names = await blocks.locator('.gatsby-code-copy').allTextContents();
    expect(names.length).toBeGreaterThan(1);
    expect(new Set(names)).toEqual(new Set(['Copy']));
  });
});

test('a live block stops when the reader leaves its page', async () => {
  const page = await site.open('/mounted/');
  await page.keyboard.press('End');
  await page.getByText('Hello from the scope').waitFor();
  await page.getByRole('link', { name: 'Home' }).click();
  await page.waitForFunction(() => window.hasUnmounted);
});

test('a page carries only what its blocks use', async () => {
  expect(readPage(site.directory, 'short')).not.toMatch(/diff-line|gatsby-code-tab-name/);
  const scriptsOf = async (address) => {
    const page = await site.open(address);
    await page.waitForLoadState('networkidle');
    const scripts = page.requested.filter((url) => url.endsWith('.js'));
    return scripts.map((url) => readPublic(new URL(url).pathname)).join();
  };
  expect(readPublic('index.html') + (await scriptsOf('/'))).not.toContain('Copy failed');
  expect(readPage(site.directory, 'short')).toContain('Copy failed');
  expect(await scriptsOf('/short/')).not.toMatch(/Copy failed|gatsby-code-preview|Tree-shakeable/);
  expect(readPage(site.directory, 'short/tree')).not.toContain('Copy failed');
  expect(await scriptsOf('/short/tree/')).toContain('Copy failed');
});

test('other plugins keep their work, and inline code the look that the highlighter gave it', async () => {
  expect(readPage(site.directory, 'pictured')).toMatch(
    /srcset=.*gatsby-code-block.*class="katex"/s,
  );
  const page = await site.open('/hello/');
  for (const selector of ['h2#a-heading > a', 'figure.diagram']) {
    expect(await page.locator(selector).count()).toBe(1);
  }
  expect(await page.locator('.gatsby-highlight:not(.gatsby-code-block)').count()).toBe(0);
  expect(await styleOf(page.locator('p > code.language-text'), 'background-color')).toBe(
    'rgb(245, 242, 240)',
  );
  expect(await page.locator('.gatsby-code-inline').allTextContents()).toEqual([
    'run(1)',
    'a { top: 0 }',
  ]);
  expect(await blockTitled(page, 'included').locator('code').textContent()).toBe('fromFile();');
});

test('axe finds nothing', async () => {
  const page = await site.open('/features/');
  await page.getByRole('button', { name: 'Copy' }).first().waitFor();
  expect(await accessibilityViolations(page, 'section')).toEqual([]);
});

test('a feed reader shows the title and the code with its line breaks, and no Copy', async () => {
  const feed = readPublic('rss.xml');
  const [, html] = /<title><!\[CDATA\[Hello.*?<content:encoded>(.*?)<\/content:encoded>/s.exec(
    feed,
  );
  const page = await site.open('/');
  const text = await page.evaluate((escaped) => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const { body } = frame.contentDocument;
    body.innerHTML = Object.assign(document.createElement('textarea'), {
      innerHTML: escaped,
    }).value.replace(/<img[^>]*>/g, '');
    return body.innerText;
  }, html);
  expect(text).toContain(`js hello.js\n${HELLO}`);
  expect(feed).not.toMatch(/Copy|secret/);
});

test('excerpts hold what readers see, in each format', () => {
  const { plain, html, markdown, timeToRead, tableOfContents } = fieldsOf('hello');
  expect(plain).toMatch(/^Call run\(1\) or stop, then a \{ top: 0 \}\. A heading/);
  expect(html).toContain('<span class="gatsby-code-title">hello.js</span>');
  expect(markdown).toContain('Call `run(1)` or `stop`');
  expect(markdown).toContain(`\`\`\`js:title=hello.js {1}\n${HELLO}\n\`\`\``);
  expect(plain + html + markdown).not.toMatch(/secret|hide-line|\{:js\}|Copy/);
  expect([timeToRead, tableOfContents]).toEqual([1, expect.stringContaining('#a-heading')]);
});

test("a CMS's post reads no file, and its text stays text", async () => {
  const page = await site.open('/remote/');
  expect(await page.locator('.gatsby-code-title').textContent()).toBe(
    '</div><img src=x onerror=alert(1)>',
  );
  expect(await page.locator('section :is(img, script, style)').count()).toBe(0);
  expect(await styleOf(page.locator('body'), 'display')).toBe('block');
  expect(readPage(site.directory, 'remote')).not.toContain('siteMetadata');
});

test('the build names each fault once, with its post and line, and nothing else', () => {
  expect(site.output.match(/(?<=gatsby-plugin-code-fences: ).*/g).sort()).toEqual([
    expect.stringMatching(
      /^CmsEntry "Remote":\d: Cannot include .* only in posts that are files of the site/,
    ),
    expect.stringMatching(/^The option labels has `coppy`.* Did you mean `copy`\?/),
    expect.stringMatching(/^content\/blog\/hello\/index\.md:27: The range \{9\}/),
    'takeOver switched off gatsby-remark-prismjs.',
  ]);
});
