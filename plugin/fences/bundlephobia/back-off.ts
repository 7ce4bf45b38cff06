/** After this many requests in a row are refused or go unanswered, the rest would fare no better. */
const MOST_SETBACKS = 4;
/** For a service that does not say how long to stay away. */
export const DEFAULT_PAUSE = 60_000;

/** This lasts as long as the build: a fence's loads share one thread. */
const state = { setbacks: 0, pausedUntil: 0, reason: '' };

/** In milliseconds. The header holds seconds or a date. */
export function retryAfter({ headers }: Response): number {
  const header = headers.get('Retry-After') ?? '';
  if (/^\d+$/.test(header)) return Number(header) * 1000;
  const date = header.endsWith('GMT') ? Date.parse(header) : NaN;
  return Number.isNaN(date) ? DEFAULT_PAUSE : Math.max(0, date - Date.now());
}

/**
 * One refusal says nothing about the next package: the service answers for those that it has
 * built before it applies its limit on new builds.
 */
export function noteSetback(reason: string, pause: number): void {
  if (++state.setbacks < MOST_SETBACKS) return;
  state.pausedUntil = Math.max(state.pausedUntil, Date.now() + pause);
  state.reason = reason;
}

export function noteAnswer(): void {
  state.setbacks = 0;
}

/** Why no request should be made now, and for how many milliseconds more. */
export function currentPause(): { reason: string; remaining: number } | undefined {
  const remaining = state.pausedUntil - Date.now();
  return remaining > 0 ? { reason: state.reason, remaining } : undefined;
}
