import { existsSync, readFileSync } from 'node:fs';

const LANGUAGES = /^(js|javascript|jsx|ts|typescript|tsx|json|sh|bash|shell|css|html|yaml|diff)$/;

/** Real fences, from the READMEs of the locked dependencies, in a fixed but mixed order. */
export function realFences() {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const fences = new Map();
  for (const [folder, { optional, link }] of Object.entries(packages)) {
    // Optional packages differ from one machine to the next.
    if (!folder.startsWith('node_modules/') || optional || link) continue;
    const readme = ['README.md', 'readme.md', 'Readme.md']
      .map((name) => `${folder}/${name}`)
      .find(existsSync);
    const text = readme ? readFileSync(readme, 'utf8').replace(/\r/g, '') : '';
    for (const [, language, code] of text.matchAll(/^```(\w*)\n([^]*?)\n```$/gm)) {
      if (LANGUAGES.test(language) && !code.includes('```')) fences.set(code, { language, code });
    }
  }
  const hash = (text) =>
    [...text].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)) % 1_000_003, 7);
  return [...fences.values()]
    .map((fence) => ({ ...fence, order: hash(fence.code) }))
    .sort((a, b) => a.order - b.order);
}

/** The first 20 fences that come to about 400 lines and 7 kB, of which three are shell commands. */
export function typicalFences() {
  const isShell = ({ language }) => /sh/.test(language);
  const all = realFences();
  const chosen = all.filter(isShell).slice(0, 3);
  const sum = (fences, size) => fences.reduce((total, { code }) => total + size(code), 0);
  for (const fence of all.filter((each) => !isShell(each))) {
    const next = [...chosen, fence];
    const lines = sum(next, (code) => code.split('\n').length) - 20 * next.length;
    const bytes = sum(next, (code) => code.length) - 350 * next.length;
    // Ever closer to the mark, as the page fills.
    const slack = 21 - next.length;
    if (Math.abs(lines) > 10 + 3 * slack || Math.abs(bytes) > 150 + 50 * slack) continue;
    if (chosen.push(fence) === 20) return chosen.sort((a, b) => a.order - b.order);
  }
  throw new Error('The installed READMEs have too few fences.');
}

export function postOf(fences) {
  const sections = fences.map(
    ({ language, code }, index) =>
      `## Step ${index + 1}\n\nA sentence about this step.\n\n\`\`\`${language}\n${code}\n\`\`\`\n`,
  );
  return ['# A post\n\nSome prose.\n', ...sections].join('\n');
}
