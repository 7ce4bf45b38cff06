/** Something wrong with a fence. Its message ends with the fix. */
export interface Problem {
  message: string;
  /** The line of the body, from 1; absent for the info string. */
  line?: number;
}

export type Report = (message: string, line?: number) => void;

/** Quotes an author's text for a message, cut short and free of terminal control codes. */
export function quote(text: string): string {
  const short = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  return `\`${short.replace(/\p{Cc}/gu, ' ')}\``;
}
