import type { Reporter } from 'gatsby';
import { isSiteWide, type Diagnostic, type DiagnosticCode } from '../core/diagnostics.js';
import { packageName } from '../compiler/package.js';

/** Prints each warning once, though a post is compiled for the browser and again for the server. */
export class Warnings {
  /** What each post last warned of, so that `gatsby develop` repeats a fault that comes back. */
  private readonly byPost = new Map<string, Set<string>>();
  private readonly said = new Set<string>();

  constructor(private readonly reporter: Pick<Reporter, 'warn'>) {}

  /** Prints all but what must fail the build, and gives the messages of that. */
  report(post: string, diagnostics: readonly Diagnostic[], isStrict: boolean): string[] {
    const fails = ({ severity }: Diagnostic): boolean =>
      severity === 'error' || (severity === 'warning' && isStrict);
    const before = this.byPost.get(post);
    const now = new Set<string>();
    for (const { code, message } of diagnostics.filter((each) => !fails(each))) {
      if (isSiteWide(code)) this.say(code, message);
      else if (!before?.has(message) && !now.has(message)) this.print(code, message);
      now.add(message);
    }
    this.byPost.set(post, now);
    return diagnostics.filter(fails).map(({ code, message }) => withCode(code, message));
  }

  /** Prints a notice about the site, once. Of a site-wide code, only the first message is printed. */
  say(code: DiagnosticCode, message: string): void {
    const key = isSiteWide(code) ? code : message;
    if (!this.said.has(key)) this.print(code, message);
    this.said.add(key);
  }

  private print(code: DiagnosticCode, message: string): void {
    this.reporter.warn(`${packageName}: ${withCode(code, message)}`);
  }
}

const withCode = (code: DiagnosticCode, message: string): string => `${message} [${code}]`;

export function describeFailures(messages: Iterable<string>): string {
  const list = Array.from(new Set(messages)).sort(
    new Intl.Collator('en', { numeric: true }).compare,
  );
  const heading = `${packageName} found ${list.length} ${list.length === 1 ? 'problem' : 'problems'}:`;
  return [heading, ...list].join('\n');
}
