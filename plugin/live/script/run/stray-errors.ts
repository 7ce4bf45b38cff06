import { describeError, type Fault } from './describe-error.js';
import type { Script } from './script.js';

/** Claims the uncaught errors and rejections that come from one script. Gives the function that stops. */
export function listenForStrayErrors(script: Script, onFault: (fault: Fault) => void): () => void {
  const listener = (event: ErrorEvent | PromiseRejectionEvent): void => {
    const isRejection = 'reason' in event;
    const error: unknown = isRejection ? event.reason : event.error;
    const line = script.lineOf(error, isRejection ? event.promise : undefined);
    if (line === undefined) return;
    event.preventDefault();
    onFault(describeError(error, line));
  };
  const types = ['error', 'unhandledrejection'] as const;
  types.forEach((type) => addEventListener(type, listener));
  return () => types.forEach((type) => removeEventListener(type, listener));
}
