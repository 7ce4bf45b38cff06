export const PAGES = [
  'basics',
  'custom-fences',
  'dialects',
  'explaining',
  'live',
  'markdown',
  'playground',
  'run-time',
  'tabs',
  'wiki',
];

export const HASHTAGS = ['gatsby', 'markdown', 'mdx', 'react'];

/** `[npm: react]` leads to the name under its tag's address. The names here are only suggestions. */
export const LINK_TAGS = new Map([
  ['github', { base: 'https://github.com/', names: ['facebook/react', 'gatsbyjs/gatsby'] }],
  [
    'npm',
    {
      base: 'https://www.npmjs.com/package/',
      names: ['@mdx-js/react', 'gatsby', 'react', 'react-dom'],
    },
  ],
  [
    'wikipedia',
    { base: 'https://en.wikipedia.org/wiki/', names: ['Hypertext', 'Markdown', 'Wiki'] },
  ],
]);

/** `encodeURIComponent` throws on half of a surrogate pair. */
const encode = (part: string) =>
  encodeURIComponent(part.replace(/\p{Surrogate}/gu, '\uFFFD')).replaceAll('%40', '@');

/** A browser resolves `.`, `..` and an empty part, however they are encoded, so they get no link. */
const pathOf = (parts: string[]) =>
  parts.some((part) => /^\.{0,2}$/.test(part)) ? undefined : parts.map(encode).join('/');

/** The address for what stands between the brackets of `[page]` or `[tag: name]`. */
export function addressOfLink(text: string): string | undefined {
  const colon = text.indexOf(':');
  const tag = colon > 0 && LINK_TAGS.get(text.slice(0, colon));
  const path = pathOf(
    tag
      ? text
          .slice(colon + 1)
          .trim()
          .split('/')
      : [text.trim()],
  );
  return path && (tag ? tag.base + path : `/${path}/`);
}

export const addressOfHashtag = (name: string) => `https://github.com/topics/${encode(name)}`;
