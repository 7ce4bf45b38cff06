/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

const shared = {
  transform: {
    '\\.[jt]sx?$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', tsx: true },
          transform: { react: { runtime: 'automatic' } },
        },
        module: { type: 'commonjs' },
      },
    ],
    '\\.css$': '<rootDir>/tests/support/css-transform.cjs',
  },
  resolver: '<rootDir>/tests/support/resolver.cjs',
} satisfies Config;

const config: Config = {
  // Gatsby builds use every core, and the browser tests share them.
  maxWorkers: 1,
  testTimeout: 600_000,
  projects: [
    // Packages are transformed too, because MDX and unified are ES modules only.
    {
      ...shared,
      displayName: 'unit',
      roots: ['<rootDir>/plugin'],
      transformIgnorePatterns: ['/node_modules/(react-dom|react|@swc|jiti|iconv-lite|sucrase)/'],
    },
    {
      ...shared,
      displayName: 'sites',
      roots: ['<rootDir>/tests/browser', '<rootDir>/tests/builds'],
      globalSetup: '<rootDir>/tests/support/clear-sites.js',
    },
    // These install packages, so they have commands of their own.
    { ...shared, displayName: 'package', roots: ['<rootDir>/tests/package'] },
  ],
};

export default config;
