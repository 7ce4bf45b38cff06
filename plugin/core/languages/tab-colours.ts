import { PLAIN } from './catalogue.js';

export const DARK_TEXT = '#000';
const LIGHT_TEXT = '#fff';

/** Each language's customary colour, grouped by the text colour that is legible on it. */
const COLOURS: [text: string, Record<string, string>][] = [
  [
    DARK_TEXT,
    {
      astro: '#ff7e33',
      bash: '#89e051',
      c: '#a8b9cc',
      dart: '#00b4ab',
      diff: '#b8e6c1',
      go: '#29beb0',
      java: '#f89820',
      javascript: '#f7df1e',
      json: '#e3d7b8',
      jsx: '#61dafb',
      mdx: '#f9ac00',
      rust: '#dea584',
      scss: '#e69ac0',
      'shell-session': '#89e051',
      sql: '#e9a63a',
      svelte: '#ff7043',
      swift: '#fa7343',
      vue: '#41b883',
      yaml: '#ffa8df',
    },
  ],
  [
    LIGHT_TEXT,
    {
      cpp: '#00599c',
      csharp: '#68217a',
      css: '#663399',
      docker: '#1d63ed',
      elixir: '#6e4a7e',
      graphql: '#c90087',
      kotlin: '#7146e8',
      markdown: '#083fa1',
      markup: '#c93c17',
      php: '#4f5d95',
      powershell: '#2456a6',
      python: '#306998',
      ruby: '#b3211b',
      toml: '#9c4221',
      tsx: '#2b6cb5',
      typescript: '#2b6cb5',
    },
  ],
];

/** Background and text of a language's tab. Plain text has no tab. */
export function tabColours(language: string, grammarId = language): [string, string] | undefined {
  if (grammarId === PLAIN) return undefined;
  for (const name of [language, grammarId]) {
    const [text, colours] = COLOURS.find(([, table]) => Object.hasOwn(table, name)) ?? [];
    if (text && colours) return [colours[name]!, text];
  }
  const hue = Array.from(grammarId).reduce(
    (sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360,
    0,
  );
  return [`hsl(${hue} 65% 78%)`, DARK_TEXT];
}
