export const BLOCK_LABELS = {
  copied: 'Copied',
  copyFailed: 'Copy failed',
  copy: 'Copy',
};
