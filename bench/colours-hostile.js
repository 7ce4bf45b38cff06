/** Things that open and never close, which is what makes a pattern read a text again and again. */
const OPENERS = [
  ...'<{(["\'`/\\*@ \n',
  ...'<a |<a b={|<T>(|f<|a=(|${|$(|((|/*|{/*|(/[|{{|<!--|<<a\n|css`|styled.a|```md\n'.split('|'),
];

/** Texts of 10,000 characters, in lines that are within a block's limit. */
export const hostileTexts = () =>
  OPENERS.map((opener) => `${opener.repeat(2500 / opener.length)}\n`.repeat(4));
