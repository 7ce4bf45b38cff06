import { setTimeout as wait } from 'node:timers/promises';
import { readErrorReply, readReply } from './read-reply.js';
import type { PackageSize } from './types.js';

/** A build waits for a `Retry-After` of at most this many milliseconds. */
const LONGEST_WAIT = 5000;
/** A timer can fire a little before the clock says that its time is up. */
const TIMER_SLACK = 20;

/** A gateway's ways of saying that it has waited for the service in vain. */
const GATEWAY_TIMEOUTS = [504, 522, 524];

export const TOO_LATE = 'no answer in time';

interface Service {
  origin: string;
  /** Milliseconds for one request. */
  timeout: number;
  signal: AbortSignal;
}

export interface Answer {
  size?: PackageSize;
  /** Why there is no size. */
  failure?: string;
  /** Milliseconds during which the package must not be asked for again. */
  pause: number;
  isRefused?: boolean;
}

/** Never rejects. */
export async function askService(spec: string, service: Service): Promise<Answer> {
  const answer = await askOnce(spec, service);
  if (!answer.isRefused || answer.pause > LONGEST_WAIT) return answer;
  const { signal } = service;
  return wait(answer.pause + TIMER_SLACK, undefined, { signal }).then(
    () => askOnce(spec, service),
    () => answer,
  );
}

async function askOnce(spec: string, { origin, timeout, signal }: Service): Promise<Answer> {
  const paused = currentPause();
  if (paused) {
    const failure = `not asked, as the service is ${paused.reason}`;
    return { failure, pause: paused.remaining, isRefused: true };
  }

  const limit = AbortSignal.timeout(timeout);
  try {
    const response = await fetch(`${origin}/api/size?package=${encodeURIComponent(spec)}`, {
      headers: { 'X-Bundlephobia-User': 'gatsby-plugin-code-fences' },
      signal: AbortSignal.any([signal, limit]),
    });
    return readAnswer(response, parseJson(await response.text()));
  } catch {
    if (limit.aborted) noteSetback('not answering', DEFAULT_PAUSE);
    const isLate = limit.aborted || signal.aborted;
    const failure = isLate ? TOO_LATE : 'the service cannot be reached';
    return { failure, pause: DEFAULT_PAUSE };
  }
}

function readAnswer(response: Response, reply: unknown): Answer {
  const isRefused = response.status === 429;
  const pause = retryAfter(response);
  if (isRefused) noteSetback('limiting requests', pause);
  else if (GATEWAY_TIMEOUTS.includes(response.status)) noteSetback('not answering', pause);
  else noteAnswer();

  const size = response.ok ? readReply(reply) : undefined;
  if (size) return { size, pause };
  const failure = [`HTTP ${response.status}`, readErrorReply(reply) ?? []].flat().join(': ');
  return { failure, pause, isRefused };
}

/** Outages and rate limits answer in HTML or plain text. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** After this many requests in a row are refused or go unanswered, the rest would fare no better. */
const MAX_SETBACKS = 4;
/** For a service that does not say how long to stay away. */
const DEFAULT_PAUSE = 60_000;

/** This lasts as long as the build: a fence's loads share one thread. */
const state = { setbacks: 0, pausedUntil: 0, reason: '' };

/** In milliseconds. The header holds seconds or a date. */
function retryAfter({ headers }: Response): number {
  const header = headers.get('Retry-After') ?? '';
  if (/^\d+$/.test(header)) return Number(header) * 1000;
  const date = header.endsWith('GMT') ? Date.parse(header) : NaN;
  return Number.isNaN(date) ? DEFAULT_PAUSE : Math.max(0, date - Date.now());
}

/**
 * One refusal says nothing about the next package: the service answers for those that it has
 * built before it applies its limit on new builds.
 */
function noteSetback(reason: string, pause: number): void {
  if (++state.setbacks < MAX_SETBACKS) return;
  state.pausedUntil = Math.max(state.pausedUntil, Date.now() + pause);
  state.reason = reason;
}

function noteAnswer(): void {
  state.setbacks = 0;
}

/** Why no request should be made now, and for how many milliseconds more. */
function currentPause(): { reason: string; remaining: number } | undefined {
  const remaining = state.pausedUntil - Date.now();
  return remaining > 0 ? { reason: state.reason, remaining } : undefined;
}
