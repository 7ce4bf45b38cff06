/* What `check` found, and the formats in which it is printed. */
import path from 'node:path';
import { withSlashes } from '../compiler/paths.js';
import type { DiagnosticCode, Severity } from '../core/diagnostics.js';

export interface Fault {
  /** Absolute. For a fault of the site, its gatsby-config. */
  file: string;
  line?: number;
  code: DiagnosticCode;
  severity: Severity;
  /** Without the place. It ends with the fix. */
  message: string;
  /** The post's text at `line`. */
  source?: string;
}

export interface CheckResult {
  posts: number;
  fences: number;
  faults: Fault[];
  /** What was left out or may differ from a build. They do not fail the check. */
  notes: string[];
}

interface Setting {
  cwd: string;
  hasColours: boolean;
  env: NodeJS.ProcessEnv;
}

const MAX_SOURCE_LENGTH = 200;
const STYLES = { bold: 1, dim: 2, error: 31, clean: 32, warning: 33, notice: 36 };

/** Without the control codes by which a post's text could command a terminal. */
export const printable = (text: string): string => text.replace(/(?!\t)\p{Cc}/gu, ' ');

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

const summaryOf = ({ posts, fences, faults }: CheckResult): string =>
  `Checked ${count(posts, 'post')} and ${count(fences, 'fence')}: ${faults.length ? count(faults.length, 'fault') : 'no faults'}.`;

const nameOf = (file: string, from: string): string => withSlashes(path.relative(from, file));

function asText(result: CheckResult, { cwd, hasColours }: Setting): string {
  const paint = (style: keyof typeof STYLES, text: string): string =>
    hasColours ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;

  const faults = result.faults.map(({ file, line, code, severity, message, source }) => {
    const place = printable(nameOf(file, cwd)) + (line ? `:${line}` : '');
    const text = message.split('\n').map(printable).join('\n  ');
    const head = `${paint('bold', `${place}:`)} ${paint(severity, `${severity}:`)} ${text} ${paint('dim', `[${code}]`)}\n`;
    if (source === undefined) return `${head}\n`;
    const cut = source.length > MAX_SOURCE_LENGTH ? '…' : '';
    const shown = printable(source.slice(0, MAX_SOURCE_LENGTH)) + cut;
    return `${head}${paint('dim', `  ${line} |`)} ${shown}\n\n`;
  });
  const notes = result.notes.map((note) => `${paint('dim', printable(note))}\n`);
  const summary = paint(faults.length ? 'error' : 'clean', summaryOf(result));
  return `${faults.join('')}${notes.join('')}${summary}\n`;
}

/** Workflow commands, whose paths start at the repository's root wherever the step runs. */
function asAnnotations(result: CheckResult, { cwd, env }: Setting): string {
  const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
  const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);
  const annotations = result.faults.map(({ file, line, code, severity, message }) => {
    const name = escapeProperty(nameOf(file, env.GITHUB_WORKSPACE ?? cwd));
    return `::${severity} file=${name}${line ? `,line=${line}` : ''},title=${code}::${escapeData(message)}`;
  });
  return `${[...annotations, ...result.notes.map(printable), summaryOf(result)].join('\n')}\n`;
}

function asJson(result: CheckResult, { cwd }: Setting): string {
  const faults = result.faults.map((fault) => ({ ...fault, file: nameOf(fault.file, cwd) }));
  return `${JSON.stringify({ version: 1, ...result, faults }, undefined, 2)}\n`;
}

export const FORMATS = { text: asText, github: asAnnotations, json: asJson };
export type Format = keyof typeof FORMATS;
