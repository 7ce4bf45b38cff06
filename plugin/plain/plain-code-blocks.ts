import { parse, type DefaultTreeAdapterTypes as Html } from 'parse5';
import {
  attributeOf,
  escape,
  firstWithClass,
  hasClass,
  outermost,
  tag,
  textOf,
  type Element,
} from './elements.js';
import { linesOf, type Line } from './listing.js';

/**
 * Turns the plugin's blocks into ordinary `pre > code`, for a feed, a search index or a converter
 * to Markdown. The HTML may be a fragment or a whole page. All the rest of it stays as it is written.
 *
 * @example
 * const item = { title: post.frontmatter.title, description: plainCodeBlocks(post.html) };
 */
export function plainCodeBlocks(html: string): string {
  if (typeof html !== 'string') {
    throw new TypeError(
      `plainCodeBlocks takes HTML as a string, but got ${html === null ? 'null' : typeof html}. An MDX node has no \`html\` field: read its built page from \`public\`.`,
    );
  }
  const document = parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false });
  return rewrite(html, document, 0, html.length);
}

const PARTS = ['block', 'tabs', 'tab-name', 'math', 'package-name'];

const isOurs = (element: Element): boolean =>
  element.tagName === 'div' &&
  (PARTS.some((name) => hasClass(element, `gatsby-code-${name}`)) ||
    attributeOf(element, 'data-fence-markdown') !== undefined);

/** A stretch of the source, with our elements below `parent` replaced. */
function rewrite(
  html: string,
  parent: Html.ParentNode,
  start: number,
  end: number,
  tabName?: string,
): string {
  const found = outermost(parent, isOurs)
    .map((element) => ({ element, ...element.sourceCodeLocation! }))
    // The parser moves what is misplaced in a table.
    .sort((a, b) => a.startOffset - b.startOffset);
  let result = '';
  let position = start;
  for (const { element, startOffset, endOffset } of found) {
    const plain = plainElement(html, element, tabName);
    if (plain === undefined) continue;
    result += html.slice(position, startOffset) + plain;
    position = endOffset;
  }
  return result + html.slice(position, end);
}

function rewriteContent(html: string, element: Element, tabName?: string): string {
  const { startTag, endTag, endOffset } = element.sourceCodeLocation!;
  return rewrite(html, element, startTag!.endOffset, endTag?.startOffset ?? endOffset, tabName);
}

/** `undefined` for an element that is to stay. */
function plainElement(html: string, element: Element, tabName?: string): string | undefined {
  if (hasClass(element, 'gatsby-code-block')) return plainBlock(element, tabName);
  if (hasClass(element, 'gatsby-code-math')) return plainFormula(element, tabName);
  if (hasClass(element, 'gatsby-code-tab-name')) return heading(escape(textOf(element)));
  if (hasClass(element, 'gatsby-code-tabs')) {
    return outermost(element, (each) => attributeOf(each, 'role') === 'tabpanel')
      .map((panel) =>
        rewriteContent(html, panel, textOf(firstWithClass(panel, 'gatsby-code-tab-name'))),
      )
      .join('');
  }
  if (hasClass(element, 'gatsby-code-package-name')) {
    // On the page, only CSS parts a package's name, version and links.
    return tag('p', rewriteContent(html, element).replace(/(?!^)<(?=\w)/g, ' <'));
  }
  // What is left is the wrapper of a component in Markdown, whose attributes are for our script.
  return rewriteContent(html, element, tabName);
}

const heading = (html: string): string => html && tag('p', tag('strong', html));

const codeBlock = (root: Element, language: string | undefined, code: string): string =>
  tag('pre', tag('code', escape(code), { class: language && `language-${language}` }), {
    id: attributeOf(root, 'id'),
  });

/** The title, unless the tab's name has just said it, and the link to the source. */
function titleOf(header: Element | undefined, tabName: string | undefined): string {
  if (!header) return '';
  const title = textOf(firstWithClass(header, 'gatsby-code-title'));
  const shown = title === tabName ? '' : escape(title);
  const link = firstWithClass(header, 'gatsby-code-source');
  if (!link) return heading(shown);
  const text = shown || escape(attributeOf(link, 'title') ?? '');
  return heading(tag('a', text, { href: attributeOf(link, 'href') }));
}

function plainBlock(block: Element, tabName: string | undefined): string | undefined {
  const lines = linesOf(block);
  if (!lines) return undefined;
  const isDiff = lines.some(({ sign }) => sign);
  const text = lines.map(({ sign = ' ', prompt, code }) => (isDiff ? sign : '') + prompt + code);
  const language = attributeOf(block, 'data-language');
  // Prism's name, and ours, for a diff of some language.
  const diffLanguage = language === 'text' ? 'diff' : `diff-${language}`;
  // A live block's preview may hold blocks with captions of their own.
  const caption = block.childNodes.find(
    (node): node is Element => 'tagName' in node && hasClass(node, 'gatsby-code-caption'),
  );
  return [
    titleOf(firstWithClass(block, 'gatsby-code-header'), tabName),
    codeBlock(block, isDiff ? diffLanguage : language, text.join('\n')),
    notesOf(lines),
    caption ? tag('p', escape(textOf(caption))) : '',
  ].join('');
}

/** Each note quotes its line, as plain code has no numbers. */
function notesOf(lines: Line[]): string {
  const items = lines.flatMap(({ code, notes }) => {
    const quoted = code.trim() && `${tag('code', escape(code.trim()))}: `;
    return notes.map((note) => tag('li', quoted + escape(note)));
  });
  return items.length ? tag('ul', items.join('')) : '';
}

/** Its TeX. Without MathML, a formula reads as its symbols in a row, followed by its source. */
function plainFormula(formula: Element, tabName: string | undefined): string | undefined {
  const [source] = outermost(formula, ({ tagName }) => tagName === 'annotation');
  return source && titleOf(formula, tabName) + codeBlock(formula, 'math', textOf(source));
}
