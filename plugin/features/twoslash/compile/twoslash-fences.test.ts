import path from 'node:path';
import { elementsOf, textsOf } from '../../../../tests/support/html.js';
import { fence, renderPost, temporaryFolder } from '../../../../tests/support/render-post.js';

// One for each site, as a checker takes seconds to start.
jest.mock('./create-checker.js', () => {
  const actual = jest.requireActual('./create-checker.js');
  const checkers = {};
  return {
    createChecker: (setup, createTask) =>
      (checkers[setup.siteDirectory] ??= actual.createChecker(setup, createTask)),
  };
});

const site = temporaryFolder({
  'src/user.ts': 'export const user = { name: "Ada" };',
  'src/broken.ts': 'let a = 1;\na = "b";',
  'node_modules/shapes/package.json': '{ "name": "shapes", "version": "1.0.0" }',
  'node_modules/shapes/index.d.ts': 'export declare const sides: 4;',
  'node_modules/@types/node/index.d.ts': 'declare var process: { pid: number };',
});

async function show(source, options?) {
  const post = await renderPost(source, { site, options });
  const html = post.render();
  const elements = elementsOf(html);
  const table = elements.findLast(({ attributes }) => attributes['data-types'])?.attributes;
  const types = table ? JSON.parse(table['data-types']).types : [];
  const hovers = elements
    .filter(({ attributes }) => attributes.class === 'gatsby-code-hover')
    .map(({ text, attributes }) => [text, types[attributes['data-type']]?.[0]]);
  const [lines, notes] = [textsOf(html, 'token-line'), textsOf(html, 'gatsby-code-note')];
  return { ...post, html, elements, hovers, lines, notes };
}
const block = (info, ...lines) => show(fence(info, lines.join('\n')));

test.each(['ts', 'typescript', 'tsx', 'js', 'jsx', 'mjs'])('%s gets types', async (language) => {
  const { hovers, lines, notes, messages } = await block(
    `${language} twoslash`,
    'let a = [1];',
    '//  ^?',
  );
  expect({ hovers, lines, notes, messages }).toEqual({
    hovers: [['a', 'let a: number[]']],
    lines: ['let a = [1];'],
    notes: ['    let a: number[]'],
    messages: [],
  });
});

test.each(['ts', 'ts twoslash=false', 'ts title="twoslash"'])('%s gets none', async (info) => {
  const { hovers, lines, module } = await block(info, 'let a;', '// ---cut---');
  expect([hovers, lines]).toEqual([[], ['let a;', '// ---cut---']]);
  expect(module).not.toContain('features/twoslash');
});

test('twoslash=no gets types, and a notice of that', async () => {
  const { hovers, messages } = await block('ts twoslash=no', 'let a = 1;');
  expect(hovers).toHaveLength(1);
  expect(messages).toEqual([expect.stringMatching(/:1: `twoslash=no` counts as true/)]);
});

test('cuts and flags act and go, and files import each other in any order', async () => {
  const { lines, hovers, messages } = await block(
    'ts twoslash',
    '// @noImplicitAny: false',
    '// @filename: main.ts',
    'import { late } from "./late";',
    '// ---cut---',
    'late;',
    '// ---cut-start---',
    'function hidden(x) {}',
    '// ---cut-end---',
    'hidden;',
    '// ---cut-after---',
    '// @filename: late.ts',
    'export const late = true;',
  );
  expect([lines, messages]).toEqual([['late;', 'hidden;'], []]);
  expect(hovers.map(([, type]) => type)).toEqual([
    '(alias) const late: true\nimport late',
    'function hidden(x: any): void',
  ]);
});

test("a block's files are gone for the next block", async () => {
  const { hovers, messages } = await show(
    fence(
      'ts twoslash',
      '// @filename: src/user.ts\nexport const user = 1;\ndeclare global { var leak: 1 }',
    ) +
      fence(
        'ts twoslash',
        '// @errors: 2304\nimport { user } from "./src/user";\nuser.name, leak;',
      ),
  );
  expect([hovers.at(-1), messages]).toEqual([['name', '(property) name: string'], []]);
});

test('imports resolve from the site, become dependencies, and show no path of the machine', async () => {
  const { notes, inputs, html, messages } = await block(
    'ts twoslash',
    'const own = await import("./src/user");',
    '//    ^?',
    'const shapes = await import("shapes");',
    '//    ^?',
    'const { pid } = process.valueOf() as typeof process;',
    '//      ^?',
  );
  expect(messages).toEqual([]);
  expect(notes.map((note) => note.trim())).toEqual([
    'const own: typeof import("./src/user")',
    expect.stringContaining('default: typeof import("shapes");'),
    'const pid: number',
  ]);
  expect(html).not.toContain(path.basename(site));
  expect(Object.keys(inputs.files)).toEqual(
    expect.arrayContaining(
      ['src/user.ts', 'node_modules/shapes/package.json'].map((name) => path.join(site, name)),
    ),
  );
});

test('an unexpected error is a notice with its true line, also in cut code', async () => {
  const body = '// @errors: 2304\nlet a: 1 = 2;\n// ---cut---\nmissing;\nlet b = 1;\n//  ^?\nb.c;';
  const { diagnostics, lines, notes } = await show(
    `---\na: 1\n---\n\n${fence('ts twoslash', body)}`,
  );
  expect(diagnostics).toMatchObject([
    {
      code: 'twoslash',
      severity: 'notice',
      message:
        "posts/post.mdx:7: TypeScript error 2322: Type '2' is not assignable to type '1'. Correct the code, or add `// @errors: 2322` if the error is meant.",
    },
    {
      code: 'twoslash',
      severity: 'notice',
      message: expect.stringMatching(/^posts\/post.mdx:12: TypeScript error 2339/),
    },
  ]);
  expect([lines, notes.length]).toEqual([['missing;', 'let b = 1;', 'b.c;'], 3]);
});

test.each([
  ['// @noErrors', 0],
  ['// @noErrorValidation', 1],
  ['// @errors: 2304', 1],
])('%s expects an error', async (flag, shown) => {
  const { messages, notes } = await block('ts twoslash', flag, 'missing;');
  expect([messages, notes.length]).toEqual([[], shown]);
});

test('an error over several lines is underlined on each, and told once', async () => {
  const { html, notes } = await block('ts twoslash', '// @errors: 2345', 'isNaN([', '  1,', ']);');
  expect([textsOf(html, 'gatsby-code-faulty'), notes.length]).toEqual([['[', '1,', ']'], 1]);
});

test.each([
  ['ts twoslash', 'let a;\n\nlet b;\n//^?', /:5: .*points at no name/],
  ['ts twoslash', 'let a;\n// ---cut-start---', /:3: .*Add a cut-end/],
  ['ts twoslash', 'let a;\n// @strcit', /:3: `@strcit` is not a flag/],
  ['ts twoslash', '// @target: es1\nlet a;', /:1: .*Allowed values/],
  ['ts twoslash', '// @paths: {\nlet a;', /:1: .*Check its flags/],
  ['py twoslash', 'a = 1', /:1: A `py` block has no types/],
  ['diff-ts twoslash', 'let a;', /:1: A diff cannot be checked/],
])('%s with %j gets a notice, and shows as written', async (info, body, message) => {
  const { diagnostics, lines } = await block(info, body);
  expect(diagnostics).toMatchObject([
    { code: 'twoslash', severity: 'notice', message: expect.stringMatching(message) },
  ]);
  expect(lines.join('\n')).toBe(body);
});

test.each([
  ['ts twoslash live', 'let a;', /:1: A live block/],
  ['ts twoslash file=../src/broken.ts', '', /:1: In line 2 of the included code: .* 2322/],
  ['ts twoslash', '// @noErrors\nlet a = 1;\na.zz\n//  ^|', /:4: There are no completions/],
  ['ts twoslash', '// @declarationMap\nlet a;', /:1: Option 'declarationMap' cannot/],
])('%s with %j gets a notice', (info, body, message) =>
  expectNotice(info, body, 'twoslash', message),
);

test.each([
  ['ts twoslash {3}', 'let a;\n// ---cut---\na;', 'range-past-end', /:1: The range \{3\}/],
  [
    'ts twoslash',
    '// ---cut---\nlet a;\n// highlight-end',
    'unpaired-directive',
    /:4: `highlight-end` has no start/,
  ],
])('after a cut, %s with %j gets only a notice', expectNotice);

async function expectNotice(info, body, code, message) {
  const { diagnostics } = await renderPost(fence(info, body), { site });
  expect(diagnostics).toMatchObject([
    { code, severity: 'notice', message: expect.stringMatching(message) },
  ]);
}

test('showEmit shows the output, even for an old target', async () => {
  const { lines, html, messages } = await block(
    'ts twoslash',
    '// @showEmit',
    '// @target: es5',
    'let a: 1;',
  );
  expect([lines[0], messages]).toEqual(['var a;', []]);
  expect(html).toContain('data-language="js"');
});

test('types stay on their words among ranges, marks and directives', async () => {
  const { hovers, lines, html, notes, elements } = await block(
    'ts twoslash {1} "rst = se"',
    'const second = 2;',
    '// ---cut---',
    'let first = second;',
    'let gone = 0; // hide-line',
    '// highlight-next-line',
    '/* [!code ++] */ let שם = "😀", third = first; // [!code focus]',
    '//                              ^?',
  );
  expect(lines).toEqual(['let first = second;', 'let שם = "😀", third = first;']);
  expect(textsOf(html, 'highlight-line')).toEqual(lines);
  expect(hovers.map(([text, type]) => type.includes(` ${text}:`) && text)).toEqual(
    'first second שם third first'.split(' '),
  );
  expect(elements.flatMap(({ tag, text }) => (tag === 'mark' ? text : [])).join('')).toBe(
    'rst = se',
  );
  expect(notes).toEqual([`${' '.repeat(15)}let third: number`]);
});

test.each([undefined, 'github-light'])(
  'Shiki colours code and types, with the theme %s',
  async (theme) => {
    const source = fence('js twoslash', 'const a = 1;\n// ---cut---\nlet b = a.toFixed();\n//  ^?');
    const { hovers, lines, elements, messages } = await show(source, {
      highlighter: 'shiki',
      theme,
    });
    expect([lines, hovers[0], messages]).toEqual([
      ['let b = a.toFixed();'],
      ['b', 'let b: string'],
      [],
    ]);
    const tokens = elements.filter(({ attributes }) => attributes.class?.startsWith('token '));
    expect(tokens.map(({ text }) => text.trim())).toEqual(
      expect.arrayContaining(['toFixed', 'string']),
    );
  },
);

test("an author's text stays text, and popups are no part of the page's text", async () => {
  const { elements, html } = await block(
    'ts twoslash',
    '/** "><img src=x> only-in-docs */',
    'const a = "</code><img src=x>";',
    '// ---cut---',
    '// @log: <img src=x>',
    'a;',
  );
  expect(elements.map(({ tag }) => tag)).not.toContain('img');
  expect(html).toContain('only-in-docs');
  expect(elements.find(({ tag }) => tag === 'pre').text).toBe('a;<img src=x>');
});

test('with TypeScript 7, every post gives the same advice and keeps its code', async () => {
  const files = { 'node_modules/typescript/package.json': '{ "version": "7.0.2" }' };
  const { diagnostics, render } = await renderPost(fence('ts twoslash', 'let a;\n//  ^?'), {
    files,
  });
  expect(diagnostics).toMatchObject([
    {
      code: 'twoslash-missing',
      severity: 'notice',
      message: expect.stringMatching(/^A fence .* \(7\.0\.2 is installed\): run ".* typescript@6"/),
    },
  ]);
  expect(textsOf(render(), 'token-line')).toEqual(['let a;', '//  ^?']);
});
