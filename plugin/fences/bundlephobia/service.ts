import { readErrorReply, readReply } from './read-reply.js';
import type { PackageSize } from './types.js';

/** After this many requests in a row go unanswered, the rest would only slow the build. */
const MOST_SILENCES = 4;

/** These last as long as the build: a fence's loads share one thread. */
let isRateLimited = false;
let silences = 0;

/** Throws an error whose message says why there is no figure. */
export async function fetchSize(
  spec: string,
  origin: string,
  timeout: number,
  signal: AbortSignal,
): Promise<PackageSize> {
  if (isRateLimited) throw new Error('not asked, as the service is limiting requests');
  if (silences >= MOST_SILENCES) throw new Error('not asked, as the service is not answering');

  const limit = AbortSignal.timeout(timeout);
  let response: Response;
  let body: string;
  try {
    response = await fetch(`${origin}/api/size?package=${encodeURIComponent(spec)}`, {
      headers: { 'X-Bundlephobia-User': 'gatsby-plugin-code-fences' },
      signal: AbortSignal.any([signal, limit]),
    });
    isRateLimited ||= response.status === 429;
    body = await response.text();
    silences = 0;
  } catch {
    if (limit.aborted) silences++;
    throw new Error(
      limit.aborted || signal.aborted ? 'no answer in time' : 'the service cannot be reached',
    );
  }

  const reply = parseJson(body);
  const size = response.ok ? readReply(reply) : undefined;
  if (size) return size;
  throw new Error([`HTTP ${response.status}`, readErrorReply(reply) ?? []].flat().join(': '));
}

/** Outages and rate limits answer in HTML or plain text. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
