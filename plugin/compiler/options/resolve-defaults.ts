import type { FenceInfo } from '../../core/info/fence-info.js';
import { ignoringCase } from '../../core/info/meta.js';
import { parseInfo } from '../../core/info/parse-info.js';
import { grammarIdOf, nearestLanguage } from '../../core/languages/catalogue.js';
import { quote } from '../../core/problem.js';
import { BUILD_STEPS } from '../../features/compile.js';
import { ATTRIBUTES } from '../../features/features.js';
import { EVERY_LANGUAGE } from '../fence/defaults.js';
import type { CompileSettings } from '../fence/types.js';
import { OptionError } from './site-files.js';

type Known = Pick<CompileSettings, 'languages' | 'highlighter' | 'fences'>;

const SCRIPT = /^(?:javascript|jsx|typescript|tsx)$/;

/** Parses the `defaults` option, so that a fault in it is named here and not at every fence. */
export function resolveDefaults(
  option: Record<string, string> = {},
  known: Known,
): Map<string, FenceInfo> {
  const entries = Object.entries(option).map(([key, written]) => {
    const refuse = (message: string): never => {
      throw new OptionError(`The option defaults[${JSON.stringify(key)}] has a fault. ${message}`);
    };
    const language = key.toLowerCase();
    const info = parseInfo(`text ${written}`, (_code, message) => refuse(message), ATTRIBUTES);
    const fault = languageFault(language, known) ?? attributeFault(info, language, known);
    return fault ? refuse(fault) : ([language, info] as const);
  });
  return new Map(entries);
}

/** What is worth saying of the defaults, but must not stop a build. */
export const noticesOfDefaults = (defaults: CompileSettings['defaults']): string[] =>
  Array.from(defaults).flatMap(([language, { meta }]) =>
    ATTRIBUTES.unclearSwitches(meta).map(
      (message) => `In the option defaults[${JSON.stringify(language)}], ${message}`,
    ),
  );

function languageFault(
  name: string,
  { languages, highlighter, fences }: Known,
): string | undefined {
  const isKnown = name === EVERY_LANGUAGE || grammarIdOf(name, languages) || fences.has(name);
  if (isKnown || highlighter.knows(name)) return undefined;
  const nearest = nearestLanguage(name, languages);
  return `${quote(name)} is not a language. ${nearest ? `Did you mean ${quote(nearest)}? If not, name` : 'Name'} one language, or "*" for all.`;
}

function attributeFault(info: FenceInfo, language: string, known: Known): string | undefined {
  if (known.fences.has(language)) return undefined;
  const grammarId = grammarIdOf(language, known.languages) ?? '';
  const meta = ignoringCase(info.meta);
  const single = ['file', 'id'].find((key) => meta[key] !== undefined);
  if (single) return `\`${single}\` belongs to one fence. Write it there.`;
  const ofFeature = BUILD_STEPS.map((step) => step.faultOfDefaults?.(info, grammarId)).find(
    Boolean,
  );
  if (ofFeature) return ofFeature;
  return info.live && !SCRIPT.test(grammarId) && grammarId !== 'markdown'
    ? 'Only js, jsx, ts, tsx and md can be live. Give `live` to those.'
    : undefined;
}
