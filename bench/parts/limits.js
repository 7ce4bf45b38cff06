import { measureBuild } from '../measure-build.js';
import { variantOf } from '../variants/variants.js';
import { newSite } from '../workspace.js';

/** A build with blocks past the size limits, under a small heap. */
export async function limits() {
  const pages = {
    'src/pages/huge.mdx': `\`\`\`js\n${'const total = items.reduce((sum, item) => sum + 1);\n'.repeat(100_000)}\`\`\`\n`,
    'src/pages/minified.mdx': `\`\`\`js\n${'a=b(c,"d");'.repeat(95_000)}\n\`\`\`\n`,
  };
  const rows = {};
  for (const name of ['none', 'ours']) {
    const directory = newSite('limits', variantOf(name), pages);
    const { seconds, cpuSeconds, megabytes, output } = await measureBuild(
      directory,
      '--max-old-space-size=2048',
    );
    rows[name] = {
      seconds: seconds.toFixed(1),
      'CPU seconds': cpuSeconds.toFixed(1),
      MB: megabytes.toFixed(0),
      warnings: output.match(/shown plain/g)?.length ?? 0,
    };
  }
  console.table(rows);
}
