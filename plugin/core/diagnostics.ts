/** An `error` fails every build, a `warning` fails a `strict` one, and a `notice` fails none. */
export type Severity = 'notice' | 'warning' | 'error';

/**
 * Every diagnostic, by its code. Codes are stable, and docs/troubleshooting.md explains each. A new
 * one is a notice, as it must not fail a `strict` build that passed, unless only a new option leads to it.
 */
export const SEVERITIES = {
  // The info string.
  'bad-id': 'notice',
  'bad-range': 'warning',
  'bad-source-link': 'notice',
  'bad-value': 'warning',
  'info-too-long': 'warning',
  'misspelt-attribute': 'notice',
  'nothing-to-compare': 'notice',
  'range-past-end': 'warning',
  'unclear-switch': 'notice',
  'unclosed-value': 'warning',
  'unknown-language': 'warning',

  // The body.
  'bad-magic-comment': 'notice',
  'block-too-large': 'warning',
  'callout-without-item': 'notice',
  'directive-left': 'notice',
  'directive-without-line': 'warning',
  'highlight-failed': 'warning',
  'inline-highlight-failed': 'notice',
  'unknown-directive': 'notice',
  'unpaired-directive': 'warning',

  // Included files.
  'include-encoding': 'notice',
  'include-failed': 'error',
  'include-part': 'warning',
  'include-refused': 'warning',

  // Live blocks, custom fences, transforms and types.
  'live-example-crashed': 'error',
  'live-example-failed': 'warning',
  'live-import': 'warning',
  'live-language': 'warning',
  'live-not-compiled': 'notice',
  'live-syntax': 'notice',
  'load-failed': 'warning',
  'load-warning': 'notice',
  'transform-failed': 'warning',
  'transform-warning': 'notice',
  twoslash: 'notice',
  'twoslash-missing': 'notice',

  // The site.
  'lost-fences': 'notice',
  'other-highlighter': 'notice',
  'suspected-highlighter': 'notice',
  'restart-needed': 'notice',
  'unknown-label': 'notice',

  // From `check` alone. In a build, the parser's own plugin reports it.
  'unreadable-post': 'error',
} as const satisfies Record<string, Severity>;

export type DiagnosticCode = keyof typeof SEVERITIES;

const SITE_WIDE: DiagnosticCode[] = ['lost-fences', 'other-highlighter', 'twoslash-missing'];

/** Whether one cause lies behind all diagnostics of a code, so that the first says enough. */
export const isSiteWide = (code: DiagnosticCode): boolean => SITE_WIDE.includes(code);

export interface Diagnostic {
  code: DiagnosticCode;
  severity: Severity;
  /** Starts with the file and line, if it has them, and ends with the fix. */
  message: string;
  /** The post's path from the site, or its name if it is no file. Absent for a fault of the site. */
  file?: string;
  line?: number;
}

const placeOf = (file: string, line: number | undefined): string =>
  line === undefined ? `${file}: ` : `${file}:${line}: `;

export const withPlace = (fault: Diagnostic, file: string, line?: number): Diagnostic => ({
  ...fault,
  message: placeOf(file, line) + fault.message,
  file,
  line,
});

/** The message as it was before `withPlace`. */
export const withoutPlace = ({ message, file, line }: Diagnostic): string =>
  file === undefined ? message : message.slice(placeOf(file, line).length);

/** `isLenient` makes a notice of a fault that a release let pass. */
export const diagnostic = (
  code: DiagnosticCode,
  message: string,
  isLenient = false,
): Diagnostic => ({
  code,
  severity: isLenient ? 'notice' : SEVERITIES[code],
  message,
});

/** For where no fault may fail the build. */
export const asNotice = (fault: Diagnostic): Diagnostic => ({ ...fault, severity: 'notice' });
