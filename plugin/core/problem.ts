/** Something wrong with a fence. Its message ends with the fix. */
export interface Problem {
  message: string;
  /** The line of the body, from 1; absent for the info string. */
  line?: number;
  /** Worth saying, but never fails a `strict` build. */
  isNotice?: boolean;
}

export type Report = (message: string, line?: number, kind?: Pick<Problem, 'isNotice'>) => void;

/** A report that adds to a list. */
export const reportInto =
  (problems: Problem[]): Report =>
  (message, line, kind) => {
    problems.push({ message, line, ...kind });
  };

/** A report whose every problem is a notice. */
export const asNotices =
  (report: Report): Report =>
  (message, line) =>
    report(message, line, { isNotice: true });

/** Quotes an author's text for a message, cut short and free of terminal control codes. */
export function quote(text: string): string {
  const short = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  return `\`${short.replace(/\p{Cc}/gu, ' ')}\``;
}
