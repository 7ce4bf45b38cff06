import type { PackageSize } from './types.js';

const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;
const fieldsOf = (value: unknown): Record<string, unknown> =>
  Object(value) as Record<string, unknown>;

/** Takes from a reply only what has the expected shape; `undefined` when the figures are missing. */
export function readReply(reply: unknown): PackageSize | undefined {
  const fields = fieldsOf(reply);
  const { name, version, description, dependencyCount, hasJSModule, hasJSNext, isModuleType } =
    fields;
  // For a package that emits CSS, the top-level figures describe the CSS.
  const assets = Array.isArray(fields.assets) ? fields.assets.map(fieldsOf) : [];
  const scripts = assets.filter(({ type }) => type === 'js');
  const script = scripts.find((asset) => asset.name === 'main') ?? scripts[0];
  const { size, gzip } = script && assets.some(({ type }) => type === 'css') ? script : fields;
  if (typeof name !== 'string' || typeof version !== 'string' || !isCount(size) || !isCount(gzip)) {
    return undefined;
  }
  return {
    name,
    version,
    size,
    gzip,
    description: readDescription(description),
    repository: webAddress(fields.repository),
    dependencyCount: isCount(dependencyCount) ? dependencyCount : undefined,
    isTreeShakeable:
      hasJSModule === undefined ? undefined : Boolean(hasJSModule || hasJSNext || isModuleType),
  };
}

export const readDescription = (description: unknown): string | undefined =>
  typeof description === 'string' ? description.slice(0, 300) : undefined;

export function webAddress(repository: unknown): string | undefined {
  if (typeof repository !== 'string') return undefined;
  const address = repository
    .replace(/^(?:github:|git@github\.com:)?(?=[\w-]+\/[\w.-]+$)/, 'https://github.com/')
    .replace(/^(?:git\+)?(?:ssh:\/\/git@|git:\/\/)/, 'https://')
    .replace(/^git\+|\.git$/g, '');
  return /^https?:\/\//.test(address) && URL.canParse(address) ? new URL(address).href : undefined;
}

/** The reason in an error reply, without its markup. */
export function readErrorReply(reply: unknown): string | undefined {
  const { message, code } = fieldsOf(fieldsOf(reply).error);
  const reason = message ?? code;
  return typeof reason === 'string'
    ? reason.slice(0, 300).replace(/<[^>]*>|\p{Cc}/gu, '')
    : undefined;
}
