import { temporaryFolder } from '../../../tests/support/render-post.js';
import { builtInFences, resolveFences } from './resolve-fences.js';

const namesFor = (fences) => builtInFences({ fences }).map(([name]) => name);

test.each([
  [undefined, ['bundlephobia']],
  [{ Math: true, mermaid: true }, ['bundlephobia', 'math', 'mermaid']],
  [{ bundlephobia: false, math: false, mine: false }, []],
  [{ bundlephobia: './mine', mermaid: './mine' }, []],
])('%j turns on %j', (fences, names) => expect(namesFor(fences)).toEqual(names));

test('true for any other name lists the built-in fences', () => {
  expect(() => namesFor({ maths: true })).toThrow(/fences\.maths .* bundlephobia, math, mermaid/);
});

test("mermaid's version matters only when its fence is on", () => {
  const site = temporaryFolder({ 'node_modules/mermaid/package.json': '{ "version": "10.9.3" }' });
  expect([...resolveFences(site, {}, jest.fn()).keys()]).toEqual(['bundlephobia']);
  expect(() => resolveFences(site, { fences: { mermaid: true } }, jest.fn())).toThrow(
    /^The option fences\.mermaid needs mermaid 11 to 13 \(10\.9\.3 is installed\): run ".* mermaid@11"/,
  );
});
