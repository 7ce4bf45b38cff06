export const PACKAGE_LABELS = {
  noSize: 'Size not available',
  repository: 'Repository',
  yes: 'Yes',
  no: 'No',
  minified: 'Minified',
  gzip: 'Gzip',
  dependencies: 'Dependencies',
  treeShakeable: 'Tree-shakeable',
};
