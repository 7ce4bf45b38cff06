import type { FenceInfo } from '../info/fence-info.js';

const SHELL_GRAMMARS = new Set(['bash', 'shell-session', 'powershell', 'batch']);
const SCRIPT_FILE = /\.(?:sh|bash|zsh|fish|ps1|psm1|bat|cmd)$|(?:^|\/)\.[\w.]+$/i;

export function isShell({ language }: FenceInfo, grammarId: string | undefined): boolean {
  return SHELL_GRAMMARS.has(grammarId ?? '') && !/^(?:dot)?env$/.test(language);
}

/** Shell blocks look like a terminal, unless they show a file. */
export function hasTerminalFrame(
  info: FenceInfo,
  grammarId: string | undefined,
  code: string,
): boolean {
  const frame = info.frame?.toLowerCase() ?? 'auto';
  if (frame !== 'auto') return frame === 'terminal';
  const isFile = code.startsWith('#!') || SCRIPT_FILE.test(info.title ?? '');
  return info.language === 'ansi' || (isShell(info, grammarId) && !isFile);
}
