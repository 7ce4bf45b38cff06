/** Takes the place of sucrase's check in a site's bundle: see `gatsby/webpack/lean-compilers.ts`. */
export function validateOptions(): void {}
