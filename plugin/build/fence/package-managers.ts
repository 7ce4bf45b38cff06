import convertCommand from 'npm-to-yarn';

export const OTHER_MANAGERS = ['yarn', 'pnpm', 'bun'] as const;

/** Rewrites the npm commands in a block for another package manager. */
export function convertCommands(code: string, manager: (typeof OTHER_MANAGERS)[number]): string {
  return code.replace(/(?<=^[ \t]*|\$ |&& |; )np[mx] [^\n&;|#]*[^\s&;|#]/gm, (command) => {
    // The library adds a line of comment to what it cannot convert. npm's command still works.
    const converted = convertCommand(command, manager);
    return converted.includes('\n') ? command : converted;
  });
}
