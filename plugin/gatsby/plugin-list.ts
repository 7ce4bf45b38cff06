export * from './internals/gatsby.js';
