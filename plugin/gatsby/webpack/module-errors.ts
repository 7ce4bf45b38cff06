import type { Compiler } from 'webpack';

/**
 * Makes a module that threw throw again, as ES modules do. Otherwise webpack hands its unfinished
 * exports to the next fence that needs it. A plugin, because Gatsby drops `output` from our config.
 */
export function rethrowModuleErrors({ options }: Compiler): void {
  options.output.strictModuleErrorHandling = true;
}
