import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';

/** The command's file in the package at `directory`. */
export function binOf(directory = '.') {
  const { name, bin } = JSON.parse(readFileSync(path.join(directory, 'package.json'), 'utf8'));
  return path.resolve(directory, bin[name]);
}

/** Runs the built command in `cwd`. */
export function runCommand(cwd, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [binOf(), ...args], {
    cwd,
    env: { ...process.env, GITHUB_WORKSPACE: undefined, ...env },
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** The report of `check`, with `places` for a short list of its faults. */
export function checkAsJson(cwd, ...args) {
  const { status, stdout, stderr } = runCommand(cwd, ['check', '--format', 'json', ...args]);
  if (status === 2) throw new Error(`check could not run:\n${stderr}`);
  const report = JSON.parse(stdout);
  const places = report.faults.map(({ file, line = '', code }) => `${file}:${line} ${code}`);
  return { ...report, places, status, stderr };
}
