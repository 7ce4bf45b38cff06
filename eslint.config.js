import { builtinModules } from 'node:module';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.*', 'tests/**'];

/** The folders of plugin/. Each may import only from those before it. */
const LAYERS = ['core', 'render', 'live', 'fences', 'build'];
const NODE_MODULES = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'This folder runs in the browser, which has none of the modules of Node.',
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

const upwardsFrom = (layer) => ({
  regex: `^(\\.\\./)+((${LAYERS.slice(LAYERS.indexOf(layer) + 1).join('|')})/|(index|editor)\\.js$)`,
  message: `Imports run one way: ${LAYERS.join(' ← ')}.`,
});

const FRAMEWORKS = { regex: '^(react|react-dom|gatsby)(/|$)', message: 'core is pure.' };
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
  forbid(['plugin/core/**'], upwardsFrom('core'), NODE_MODULES, FRAMEWORKS),
  forbid(['plugin/render/**'], upwardsFrom('render'), NODE_MODULES),
  forbid(['plugin/live/**'], upwardsFrom('live'), NODE_MODULES),
  forbid(['plugin/fences/**'], PRIVATE_MODULES),
  // A fence's load runs in Node, and its components in the browser.
  forbid(['plugin/fences/**/*.tsx'], PRIVATE_MODULES, NODE_MODULES),
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: TESTS,
    languageOptions: { globals: globals.jest },
    rules: { 'react-hooks/rules-of-hooks': 'off' },
  },
);
