import path from 'node:path';

export const withSlashes = (file: string): string => file.split(path.sep).join('/');

/** An import specifier that holds no path of the build machine. */
export function relativeSpecifier(fromDirectory: string, file: string): string {
  const relative = withSlashes(path.relative(fromDirectory, file));
  return relative.startsWith('../') || path.isAbsolute(relative) ? relative : `./${relative}`;
}

export function isInside(directory: string, file: string): boolean {
  const relative = path.relative(directory, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** Whether the way from `directory` down to `file` has a name such as `.env` or `.git`. */
export const passesDotName = (directory: string, file: string): boolean =>
  path
    .relative(directory, file)
    .split(path.sep)
    .some((name) => name.startsWith('.'));
