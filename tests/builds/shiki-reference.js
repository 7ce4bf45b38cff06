// Prints what Shiki itself, with its default engine, gives the fences and themes on stdin.
// A program of its own, as Jest cannot load Shiki unchanged.
import { json } from 'node:stream/consumers';
import { createHighlighter } from 'shiki';

const { fences, themes } = await json(process.stdin);
const create = (langs) => createHighlighter({ langs, themes });
// Vue adds itself to Markdown, so it is kept apart.
const vue = await create(['vue', 'scss']);
const names = fences.map((fence) => fence.language).filter((name) => name !== 'vue');
const others = await create(['yaml', ...names]);

const results = themes.map((theme) =>
  fences.map(({ language, code }) => {
    const { tokens, bg } = (language === 'vue' ? vue : others).codeToTokens(code, {
      lang: language,
      theme: theme.name ?? theme,
      tokenizeTimeLimit: 0,
    });
    const runs = tokens.flat().map(({ content, color, fontStyle }) => [content, color, fontStyle]);
    return { background: bg, runs };
  }),
);
process.stdout.write(JSON.stringify(results));
