import { checkedParser } from './use-grammar.js';

afterEach(() => jest.restoreAllMocks());

test('a type cannot leave its class attribute, at any depth', () => {
  const parse = checkedParser((text) => [
    { type: 'a b', content: [{ type: '"><img>', content: [text] }] },
  ]);
  expect(parse('c')).toEqual([{ type: 'a b', content: [{ type: '---img-', content: ['c'] }] }]);
});

test.each([
  ['loses text', (text) => [text.trim()], /add up to the text/],
  ['throws', (text) => JSON.parse(text), /SyntaxError/],
  ['gives no list', () => undefined, /TypeError/],
])('a tokenizer that %s leaves the text plain, and warns once', (_, tokenize, reason) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const parse = checkedParser(tokenize);
  expect([parse(' a'), parse(' b')]).toEqual([[' a'], [' b']]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(reason)]]);
});
