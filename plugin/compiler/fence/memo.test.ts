import fc from 'fast-check';
import { compilePost } from '../../../tests/support/compile-post.js';
import { writeFiles } from '../../../tests/support/gatsby.js';
import { fence, temporaryFolder } from '../../../tests/support/render-post.js';
import * as tree from '../../core/view/tree.js';
import { createCompiler } from '../compiler.js';
import { Memo } from './memo.js';

jest.mock('../../core/view/tree.js', () => {
  const actual = jest.requireActual('../../core/view/tree.js');
  return { ...actual, lineElements: jest.fn(actual.lineElements) };
});

/** A compiler as `gatsby develop` has it. */
async function newSite(name, options = {}, siteDirectory = temporaryFolder()) {
  const compiler = await createCompiler(options, { siteDirectory, isPreview: true });
  const tokenizerFor = jest.spyOn(compiler.settings.highlighter, 'tokenizerFor');
  async function save(...parts) {
    tokenizerFor.mockClear();
    const { output, diagnostics, inputs } = await compilePost(compiler, name, parts.join('\n'));
    return { output, diagnostics, inputs };
  }
  return { save, tokenizerFor, siteDirectory };
}

const A = fence('js {9}', 'let a = b');
const B = fence('css', 'a { color: red }');
const C = fence('py', '# one');

describe.each(['post.md', 'post.mdx'])('%s', (name) => {
  test('only the fences that have changed are highlighted again', async () => {
    const { save, tokenizerFor } = await newSite(name);
    const highlighted = () => tokenizerFor.mock.calls.map(([{ language }]) => language);
    await save(A, B);
    expect(highlighted()).toEqual(['js', 'css']);
    const { diagnostics } = await save('New text.\n', A, B);
    expect(highlighted()).toEqual([]);
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining(`${name}:3`),
    ]);
    await save(C, A);
    expect(highlighted()).toEqual(['py']);
    // Nothing is kept of a fence that has left the post.
    await save(A, B);
    expect(highlighted()).toEqual(['css']);
  });

  test('a block that ran out of time is cached by neither compile', async () => {
    const { save, tokenizerFor } = await newSite(name);
    tokenizerFor.mockReturnValue(() => {
      throw Object.assign(new Error(), { code: 'ERR_SCRIPT_EXECUTION_TIMEOUT' });
    });
    for (const { diagnostics, inputs } of [await save(B), await save(B)]) {
      expect(diagnostics.at(-1).message).toMatch(/took over 5 seconds/);
      expect(inputs.onlyRun).toEqual(expect.any(String));
    }
  });

  test("the post goes on naming Shiki's cache entries, so that they are not pruned", async () => {
    const { save, tokenizerFor } = await newSite(name, { highlighter: 'shiki' });
    const first = await save(B);
    expect(first.inputs.cacheEntries).toHaveLength(1);
    expect(await save(B)).toEqual(first);
    expect(tokenizerFor).not.toHaveBeenCalled();
  });

  test('after random saves, the result is that of a first compile', async () => {
    const parts = [
      ...[A, B, C, 'Text.\n', '`a + 1{:js}`\n'],
      ...['/a/', '/b/', '"a"', 'title=a.js', 'since', 'id=a', 'maxLines=1', 'tab=x', 'wrap'].map(
        (attribute) => fence(`js ${attribute}`, 'let a = b\nrun(a)'),
      ),
      fence('js', 'let a = b\nstop(a)'),
      fence('js', 'go() // (1)!'),
      '1. One\n',
      '2. Two\n',
      fence('js file=./code.js'),
      fence('diff-js diffWords', '-let a = 1\n+let a = 2'),
      fence('sh npm2yarn', 'npm install a'),
    ];
    const step = fc.record({
      at: fc.nat(6),
      removed: fc.nat(1),
      added: fc.array(fc.constantFrom(...parts), { maxLength: 1 }),
      included: fc.constantFrom('one()', '"two"'),
    });
    const { save, siteDirectory } = await newSite(name);
    const post = [];
    for (const { at, removed, added, included } of fc.sample(fc.noBias(step), {
      seed: 7,
      numRuns: 150,
    })) {
      post.splice(at, removed, ...added);
      post.length = Math.min(post.length, 8);
      writeFiles(siteDirectory, { 'code.js': included });
      const fresh = await newSite(name, {}, siteDirectory);
      expect({ post, ...(await save(...post)) }).toEqual({ post, ...(await fresh.save(...post)) });
    }
  });
});

test('only the blocks of Markdown that have changed are rendered again', async () => {
  const { save } = await newSite('post.md');
  await save(A, B);
  tree.lineElements.mockClear();
  await save('New text.\n', A, fence('css', 'b { color: red }'));
  const rendered = new Set(tree.lineElements.mock.calls.map(([text]) => text));
  expect(rendered).toEqual(new Set(['b { color: red }']));
});

describe('a slot', () => {
  const range = [1, 2];
  test.each([
    ['text that was cut from wider characters', 'a'.repeat(20), `${'a'.repeat(20)}€`.slice(0, 20)],
    ['whole numbers that are stored as fractions', [1, 2], [1, 2, 0.5].slice(0, 2)],
    ['one object and its copy', [range, range], [range, [...range]]],
  ])('is shared by equal inputs: %s', (_, one, other) => {
    const memo = new Memo();
    expect(memo.slotFor(one)).toBe(memo.slotFor(other));
  });

  test.each([
    [() => 1, () => 2],
    [/a/, /b/],
    [new Set([1]), new Set([2])],
    [Infinity, null],
    ['\ud800', '\ud801'],
  ])('is not shared by %p and %p', (one, other) => {
    const memo = new Memo();
    expect(memo.slotFor({ value: one })).not.toBe(memo.slotFor({ value: other }));
  });
});
