import load from './load.js';

const typeset = (code) => load({ code });

test('gives display MathML that holds its source', () => {
  const { mathml } = typeset('a < b');
  expect(mathml).toMatch(/^<math display="block"/);
  expect(mathml).toContain('<mi>a</mi><mo>&lt;</mo><mi>b</mi>');
  expect(mathml).toContain('a &lt; b</annotation>');
});

test('a formula gets the CSS that it needs, all of it scoped', () => {
  const [plain, cancelled] = [typeset('a').css, typeset('\\cancel{a}').css];
  expect(plain).not.toMatch(/cancel|body|font-face/);
  expect(cancelled).toMatch(/@supports[^{]*\{.*\.gatsby-code-formula \.upstrike\{clip-path/);
  const selectors = Array.from(cancelled.matchAll(/([^{}]+)\{/g), ([, text]) => text.trim())
    .filter((text) => !text.startsWith('@'))
    .flatMap((text) => text.split(','));
  expect(selectors.filter((text) => !text.startsWith('.gatsby-code-formula '))).toEqual([]);
});

test.each([
  '\\frac{a',
  '\\nosuch',
  '\\href{https://example.com}{a}',
  '\\style{color:red}{a}',
  '\\def\\a{\\a}\\a',
])('%s is refused, on one line that ends with the fix', (code) =>
  expect(() => typeset(code)).toThrow(/^[^\n]+Correct the TeX/),
);

test("one formula's macros do not reach the next", () => {
  expect(typeset('\\gdef\\mine{x}\\mine').mathml).toContain('<mi>x</mi>');
  expect(() => typeset('\\mine')).toThrow(/\\mine/);
});

test.each(['$$\na^2\n$$', ' $$a^2$$ ', '\\[ a^2 \\]', '$a^2$', '\\(a^2\\)'])(
  '%j is the formula inside it',
  (code) => expect(typeset(code)).toEqual(typeset('a^2')),
);

test('a reference, which would be blank, gets a notice', () => {
  const warn = jest.fn();
  load({ code: 'a \\tag{1}' }, { warn });
  load({ code: '\\eqref{a}' }, { warn });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('show nothing')]]);
});

test('an empty fence is no formula', () => expect(typeset(' \n')).toBeNull());
