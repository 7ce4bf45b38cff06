/** Takes the place of sucrase's check in a site's bundle: see `gatsby/internals/sucrase.ts`. */
export function validateOptions(): void {}
