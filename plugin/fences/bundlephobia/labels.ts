export const PACKAGE_LABELS = {
  noSize: 'Size not available',
  measuredLocally: 'Measured locally',
  repository: 'Repository',
  yes: 'Yes',
  no: 'No',
  minified: 'Minified',
  gzip: 'Gzip',
  dependencies: 'Dependencies',
  treeShakeable: 'Tree-shakeable',
};
