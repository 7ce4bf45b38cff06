import type { Reporter } from 'gatsby';
import type { Diagnostic } from '../compiler/fence/types.js';
import { packageName } from '../compiler/package.js';

/** Prints each warning once, though a post is compiled for the browser and again for the server. */
export class Warnings {
  /** What each post last warned of, so that `gatsby develop` repeats a fault that comes back. */
  private readonly byPost = new Map<string, Set<string>>();
  private readonly topics = new Set<string>();

  constructor(private readonly reporter: Pick<Reporter, 'warn'>) {}

  /** Prints all but what must fail the build, and gives the messages of that. */
  report(post: string, diagnostics: readonly Diagnostic[], isStrict: boolean): string[] {
    const fails = ({ severity }: Diagnostic): boolean =>
      severity === 'error' || (severity === 'warning' && isStrict);
    const before = this.byPost.get(post);
    const now = new Set<string>();
    for (const { message, topic } of diagnostics.filter((diagnostic) => !fails(diagnostic))) {
      if (topic) this.once(topic, message);
      else if (!before?.has(message) && !now.has(message))
        this.reporter.warn(`${packageName}: ${message}`);
      now.add(message);
    }
    this.byPost.set(post, now);
    return diagnostics.filter(fails).map(({ message }) => message);
  }

  /** Prints the first message on a topic, and no later one. */
  once(topic: string, message: string): void {
    if (!this.topics.has(topic)) this.reporter.warn(`${packageName}: ${message}`);
    this.topics.add(topic);
  }
}

export function describeFailures(messages: Iterable<string>): string {
  const list = Array.from(new Set(messages)).sort(
    new Intl.Collator('en', { numeric: true }).compare,
  );
  const heading = `${packageName} found ${list.length} ${list.length === 1 ? 'problem' : 'problems'}:`;
  return [heading, ...list].join('\n');
}
