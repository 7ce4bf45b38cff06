/** @jest-config-loader esbuild-register */
import { availableParallelism } from 'node:os';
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

const withSites = {
  ...shared,
  globalSetup: '<rootDir>/tests/support/clear-sites.js',
  roots: ['<rootDir>/tests/browser'],
};
const withTarball = {
  ...shared,
  globalSetup: '<rootDir>/tests/support/pack-once.js',
  roots: ['<rootDir>/tests/package'],
};
const EXAMPLE = '/example-[^/]*\\.test\\.ts$';
const MATRIX = '/(matrix[^/]*|themes)\\.test\\.ts$';

const config: Config = {
  // A Gatsby build keeps little more than one core busy, and takes up to 3 GB.
  maxWorkers: Math.min(availableParallelism(), 4),
  testSequencer: '<rootDir>/tests/support/sequencer.cjs',
  testTimeout: 600_000,
  projects: [
    // Packages are transformed too, because MDX and unified are ES modules only.
    {
      ...shared,
      displayName: 'unit',
      roots: ['<rootDir>/plugin', '<rootDir>/example-site/src', '<rootDir>/scripts'],
      transformIgnorePatterns: ['/node_modules/(react-dom|react|@swc|jiti|iconv-lite|sucrase)/'],
    },
    // These three share the builds of a few sites.
    { ...withSites, displayName: 'sites', testPathIgnorePatterns: [EXAMPLE] },
    { ...withSites, displayName: 'example', testRegex: EXAMPLE },
    { ...withSites, displayName: 'engines', roots: ['<rootDir>/tests/engines'] },
    // These make many builds of their own, and those install packages too.
    { ...shared, displayName: 'builds', roots: ['<rootDir>/tests/builds'] },
    { ...withTarball, displayName: 'package', testPathIgnorePatterns: [MATRIX] },
    { ...withTarball, displayName: 'matrix', testRegex: MATRIX },
  ],
};

export default config;
