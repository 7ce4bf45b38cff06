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

/** The first 20 fences that together come to about 400 lines and 7 kB. */
export function typicalFences() {
  const chosen = [];
  let [lines, bytes] = [0, 0];
  for (const fence of realFences()) {
    const count = chosen.length + 1;
    const next = [lines + fence.code.split('\n').length, bytes + fence.code.length];
    if (Math.abs(next[0] - 20 * count) > 20 || Math.abs(next[1] - 350 * count) > 300) continue;
    [lines, bytes] = next;
    if (chosen.push(fence) === 20) return chosen;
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
