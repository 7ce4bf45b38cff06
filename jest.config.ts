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

const withSites = { ...shared, globalSetup: '<rootDir>/tests/support/clear-sites.js' };

const config: Config = {
  // Gatsby builds use every core, and the browser tests share them.
  maxWorkers: 1,
  testTimeout: 600_000,
  projects: [
    // Packages are transformed too, because MDX and unified are ES modules only.
    {
      ...shared,
      displayName: 'unit',
      roots: ['<rootDir>/plugin', '<rootDir>/example-site/src'],
      transformIgnorePatterns: ['/node_modules/(react-dom|react|@swc|jiti|iconv-lite|sucrase)/'],
    },
    // These two share the builds of a few sites.
    { ...withSites, displayName: 'sites', roots: ['<rootDir>/tests/browser'] },
    { ...withSites, displayName: 'engines', roots: ['<rootDir>/tests/engines'] },
    // These make many builds of their own, and those install packages too.
    { ...shared, displayName: 'builds', roots: ['<rootDir>/tests/builds'] },
    { ...shared, displayName: 'package', roots: ['<rootDir>/tests/package'] },
  ],
};

export default config;
