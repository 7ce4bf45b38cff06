import { temporaryFolder } from '../../tests/support/render-post.js';
import { encodeFault } from './prerender/fault-report.js';
import { Warnings } from './warnings.js';
import { checkBuiltPages } from './built-pages.js';

const faulty = (message) => `<div class="a" data-live-fault="${encodeFault(message)}"></div>`;

function check(options) {
  const directory = temporaryFolder({
    'public/a/index.html': faulty('a.mdx:10: One') + faulty('a.mdx:9: Two'),
    'public/b/index.html': `${faulty('a.mdx:9: Two')}<div data-live-fault="mine"></div>`,
  });
  const pages = new Map(['/a/', '/deferred/', '/b/'].map((path) => [path, { path }]));
  const reporter = { warn: jest.fn(), panic: jest.fn() };
  const flattenedPlugins = [{ name: 'gatsby-plugin-code-fences', pluginOptions: {} }];
  const state = {
    flattenedPlugins,
    config: {},
    program: { directory },
    pages,
    components: new Map(),
  };
  checkBuiltPages(
    { reporter, store: { getState: () => state } },
    { hasMdx: true, options, warnings: new Warnings(reporter) },
  );
  return { warnings: reporter.warn.mock.calls.flat(), panics: reporter.panic.mock.calls.flat() };
}

test('each fault in the pages is one warning', () => {
  expect(check({ live: { prerender: true } })).toEqual({
    warnings: [
      'gatsby-plugin-code-fences: a.mdx:10: One [live-example-failed]',
      'gatsby-plugin-code-fences: a.mdx:9: Two [live-example-failed]',
    ],
    panics: [],
  });
});

test('under strict they fail the build together', () => {
  expect(check({ live: { prerender: true }, strict: true })).toEqual({
    warnings: [],
    panics: [
      'gatsby-plugin-code-fences found 2 problems:\na.mdx:9: Two [live-example-failed]\na.mdx:10: One [live-example-failed]',
    ],
  });
});

test('without the option, none is looked for', () => {
  expect(check({ strict: true })).toEqual({ warnings: [], panics: [] });
});
