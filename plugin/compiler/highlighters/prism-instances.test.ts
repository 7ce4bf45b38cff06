import components from 'prismjs/components.js';
import { grammarIdOf, prismLanguageIds } from '../../core/languages/catalogue.js';
import { createTokenizers } from './prism-instances.js';

const SAMPLE = '# a\n<b c="d">if (e.f(1)) { return `g` } // h\n/** @param {i} j */ k: #fff; $l';
const none = { aliases: {}, grammars: {} };

test('every grammar loads on its own, and gives the same whichever loaded first', () => {
  const ids = [...prismLanguageIds(), 'astro', 'mdx'];
  const [forwards, backwards] = [createTokenizers({}), createTokenizers({})];
  ids.forEach((id) => forwards(id));
  ids.toReversed().forEach((id) => backwards(id));
  for (const id of ids) expect([id, forwards(id)(SAMPLE)]).toEqual([id, backwards(id)(SAMPLE)]);

  const coloured = ids.filter((id) =>
    forwards(id)(SAMPLE)
      .flat()
      .some((run) => run.path.length),
  );
  expect(coloured.length).toBeGreaterThan(270);
});

test("every one of Prism's aliases names its grammar", () => {
  for (const [id, { alias = [] }] of Object.entries(components.languages)) {
    for (const name of [alias].flat()) expect(grammarIdOf(name, none)).toBe(id);
  }
});

test('the global Prism stays as it was', () => {
  const own = (globalThis.Prism = { languages: {} });
  createTokenizers({})('php')('<?php a');
  expect(globalThis.Prism).toBe(own);
  expect(own).toEqual({ languages: {} });
  delete globalThis.Prism;
});
