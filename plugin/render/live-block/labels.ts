export const LIVE_LABELS = {
  liveBlocked: "This site's security policy does not let the example run.",
  liveFailed: 'The editor could not be loaded. Reload the page to try again.',
  compilerFailed:
    'Your change cannot run, as the compiler could not be loaded. The next change tries again.',
  editor: 'Editable example: {name}',
  editable: 'Editable',
  result: 'Result',
  wrap: 'Wrap',
  reset: 'Reset',
  errorLine: 'Line {line}',
  console: 'Console',
};
