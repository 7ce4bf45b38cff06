type Keystroke = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'
>;

const isApple = (): boolean => /Mac|iP/.test(navigator.platform);

export function matchesShortcut(event: Keystroke, shortcut: string): boolean {
  const parts = shortcut.toLowerCase().split(/\+(?!$)/);
  const key = parts.pop()!;
  const has = (modifier: string): boolean => parts.includes(modifier);
  const pressed = event.key === ' ' ? 'space' : event.key.toLowerCase();
  // On a Cyrillic layout, or with Option on a Mac, only the key's place tells which letter it is.
  const place = /^[ -~]+$/.test(pressed)
    ? undefined
    : event.code.replace(/^(?:Key|Digit)/, '').toLowerCase();
  // Some layouts need Shift to reach a sign such as `/`.
  const ignoresShift = /^[^a-z]$/.test(key) && !has('shift');

  const hasMainKeys = has('mod')
    ? event.metaKey !== event.ctrlKey && !(event.ctrlKey && isApple())
    : event.ctrlKey === has('ctrl') && event.metaKey === has('meta');
  return (
    (key === pressed || key === place) &&
    hasMainKeys &&
    event.altKey === has('alt') &&
    (ignoresShift || event.shiftKey === has('shift'))
  );
}
