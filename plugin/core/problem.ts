import type { DiagnosticCode } from './diagnostics.js';

/** Something wrong with a fence, before it has a place in a post. Its message ends with the fix. */
export interface Problem {
  code: DiagnosticCode;
  message: string;
  /** The line of the body, from 1; absent for the info string. */
  line?: number;
  /** A release let this input pass, so it is only a notice whatever its code. */
  isLenient?: boolean;
}

export type Report = (
  code: DiagnosticCode,
  message: string,
  line?: number,
  isLenient?: boolean,
) => void;

/** A report that adds to a list. */
export const reportInto =
  (problems: Problem[]): Report =>
  (code, message, line, isLenient) => {
    problems.push({ code, message, line, isLenient });
  };

/** A report whose every problem is lenient. */
export const leniently =
  (report: Report): Report =>
  (code, message, line) =>
    report(code, message, line, true);

/** Quotes an author's text for a message, cut short and free of terminal control codes. */
export function quote(text: string): string {
  const short = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  return `\`${short.replace(/\p{Cc}/gu, ' ')}\``;
}

/** A site's own message, which may quote a post or a service, made safe for a terminal. */
export const printable = (message: unknown): string =>
  String(message).replace(/(?!\n)\p{Cc}/gu, ' ');
