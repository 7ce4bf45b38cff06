import { createRequire } from 'node:module';
import path from 'node:path';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { renderMarkdown } from '../../../tests/support/render-markdown.js';

// Both come with the transformer, which makes `htmlAst` with the first.
const fromTransformer = createRequire(
  path.resolve('node_modules/gatsby-transformer-remark/package.json'),
);
const parseRaw = fromTransformer('hast-util-raw');
const toHyperscript = fromTransformer('hast-to-hyperscript');

const POST = `
~~~python showLineNumbers=98 wrap collapse={2-3}
a()
  b()
\tc()
d()
~~~

~~~js
e()
~~~
`;

const stylesIn = (html) =>
  Array.from(html.matchAll(/ style="([^"]*)"/g), ([, style]) => style.replace(/;$/, ''));

// Up to version 7, rehype-react is hast-to-hyperscript, which camel-cases custom properties too.
test("a block's style attributes survive rehype-react 7 and older", async () => {
  const { html } = await renderMarkdown(POST);
  const written = stylesIn(html);
  expect(new Set(written.join().match(/--[\w-]+/g))).toEqual(
    new Set(['--_start', '--_digits', '--_tab', '--_ink', '--_number', '--_tabs', '--_spaces']),
  );
  const htmlAst = parseRaw({ type: 'root', children: [{ type: 'raw', value: html }] });
  const rendered = renderToStaticMarkup(toHyperscript(createElement, htmlAst));
  expect(stylesIn(rendered)).toEqual(written);
});
