import globals from 'globals';

/** Ends an example that is not at fault, but that the server cannot show. */
export class LeftToBrowser extends Error {}

/** What React says of a store that has no value for the server, and of a component that waits in `use`. */
const REACT_MESSAGES = /^Missing getServerSnapshot|^Suspense Exception|React error #(?:407|460)\b/;

export const isBrowserGlobal = (name: string): boolean => Object.hasOwn(globals.browser, name);

/** Whether what was thrown shows that the example needs a browser, and not that it is wrong. */
export function needsBrowser(thrown: unknown): boolean {
  const { name, message, then } = Object(thrown) as Record<string, unknown>;
  if (thrown instanceof LeftToBrowser || typeof then === 'function') return true;
  if (typeof message !== 'string') return false;
  const missing = name === 'ReferenceError' && /^(\S+) is not defined/.exec(message)?.[1];
  return missing ? isBrowserGlobal(missing) : REACT_MESSAGES.test(message);
}
