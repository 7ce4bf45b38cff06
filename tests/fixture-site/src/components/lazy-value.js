export const fromImport = 'lazily imported';
