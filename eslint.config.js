import { builtinModules } from 'node:module';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.*', 'tests/**'];

/** The folders of plugin/. Each may import only from those before it. */
const LAYERS = ['core', 'render', 'features', 'live', 'fences', 'compiler', 'gatsby', 'cli'];
const NODE_MODULES = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'This file runs in the browser, which has none of the modules of Node.',
};

const forbid = (files, ...patterns) => {
  // The core rule does not see `import()`.
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
    message,
  }));
  return {
    files,
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
    },
  };
};

const upwardsFrom = (layer, except = '') => ({
  regex: `^(\\.\\./)+${except}(${LAYERS.slice(LAYERS.indexOf(layer) + 1).join('|')})/`,
  message: `Imports run one way: ${LAYERS.join(' ← ')}.`,
});

const ENTRIES = {
  regex: '^(\\.\\./)+(index|editor)\\.js$',
  message: 'Only built-in fences import the public entries.',
};
const buildSteps = (prefix) => ({
  regex: `${prefix}.*\\bcompile(/|\\.js$)`,
  message: "A feature's compile.ts and compile/ run in Node, and this file in the browser.",
});
const HOSTS = {
  regex: '^(gatsby|webpack)(/|$)|^gatsby-(?!plugin-code-fences)',
  message: 'Only plugin/gatsby knows Gatsby and webpack.',
};
const FRAMEWORKS = { regex: '^(react|react-dom)(/|$)', message: 'core is pure.' };
const PRIVATE_MODULES = {
  regex: '^\\.\\./(?!\\.\\./(index|editor)\\.js$)',
  message: 'A built-in fence uses the public API alone.',
};

export default typescript.config(
  { ignores: ['**/dist', '**/.cache', '**/public', '.scratch', 'tests/markdown-site/content'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: {
      globals: { ...globals.node, ...globals.browser },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['plugin/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // Where several of these match a file, the last one counts.
  forbid(['plugin/core/**'], upwardsFrom('core'), ENTRIES, NODE_MODULES, HOSTS, FRAMEWORKS),
  forbid(['plugin/render/**'], upwardsFrom('render'), ENTRIES, NODE_MODULES, HOSTS),
  forbid(
    ['plugin/features/**'],
    upwardsFrom('features'),
    ENTRIES,
    NODE_MODULES,
    HOSTS,
    buildSteps('^\\.'),
  ),
  // Three modules that import nothing of ours are allowed. They need Node, so they cannot be in core.
  forbid(
    ['plugin/features/**/compile.ts', 'plugin/features/*/compile/**'],
    upwardsFrom(
      'features',
      '(?!(compiler/(paths|require-late)|fences/bundlephobia/find-package)\\.js$)',
    ),
    HOSTS,
  ),
  forbid(
    ['plugin/live/**'],
    upwardsFrom('live'),
    ENTRIES,
    NODE_MODULES,
    HOSTS,
    buildSteps('/features/'),
  ),
  forbid(['plugin/fences/**'], PRIVATE_MODULES),
  // A fence's load runs in Node, and its components in the browser.
  forbid(['plugin/fences/**/*.tsx', 'plugin/fences/mermaid/**'], PRIVATE_MODULES, NODE_MODULES),
  forbid(['plugin/compiler/**'], upwardsFrom('compiler'), ENTRIES, HOSTS),
  forbid(['plugin/gatsby/**'], upwardsFrom('gatsby'), ENTRIES),
  forbid(['plugin/cli/**'], HOSTS),
  forbid(['plugin/plain/**'], NODE_MODULES, HOSTS, {
    regex: '^\\.\\./',
    message: 'plain reads HTML, and needs nothing else of the plugin.',
  }),
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: TESTS,
    languageOptions: { globals: globals.jest },
    rules: { 'react-hooks/rules-of-hooks': 'off' },
  },
);
