#!/usr/bin/env node
/* The command line: its arguments, its streams and its exit code. */
import { parseArgs } from 'node:util';
import { showProgress } from './progress.js';
import { FORMATS, type Format } from './report.js';
import { CannotRun } from './site-config.js';

const COMMAND = 'gatsby-plugin-code-fences';
const HELP = `Usage: ${COMMAND} check [files, folders or globs] [options]

Reports the faults of fenced code in Markdown and MDX posts, with no build.
Options come from the nearest gatsby-config. With no paths, it checks all of the site's posts.

Options:
  --format text|github|json  For people (the default), as GitHub annotations, or as data
  --allow-empty              Pass when paths lead to no post, as in a pre-commit hook
  -h, --help                 Show this
  -v, --version              Show the plugin's version

Exits with 0 for no fault, 1 for any fault, and 2 if it could not run or found no post.
`;

const EXIT = { clean: 0, faults: 1, cannotRun: 2 };

interface Ending {
  output: string;
  code: number;
}

const misuse = (message: string): CannotRun =>
  new CannotRun(`${message}\nRun "${COMMAND} --help" for the usage.`);

const OPTIONS = {
  format: { type: 'string', default: 'text' },
  'allow-empty': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;
const SYNTAX = { options: OPTIONS, allowPositionals: true } as const;

function readArguments(): ReturnType<typeof parseArgs<typeof SYNTAX>> {
  try {
    return parseArgs(SYNTAX);
  } catch (error) {
    // The rest of Node's message is about paths that start with a dash.
    throw misuse((error as Error).message.replace(/(?<=\.) .*/s, ''));
  }
}

async function run(): Promise<Ending> {
  const { values, positionals } = readArguments();
  const [command, ...paths] = positionals;
  if (values.help || command === 'help') return { output: HELP, code: EXIT.clean };
  if (values.version) {
    const { packageVersion } = await import('../compiler/package.js');
    return { output: `${packageVersion}\n`, code: EXIT.clean };
  }
  if (command !== 'check')
    throw misuse(command ? `There is no command "${command}", only "check".` : 'Name a command.');
  if (!Object.hasOwn(FORMATS, values.format))
    throw misuse(`There is no format "${values.format}". Choose text, github or json.`);

  // As in `gatsby build`. Configs choose their .env file by it, and React its faster build.
  process.env.NODE_ENV = 'production';
  const cwd = process.cwd();
  const { check } = await import('./check.js');
  const progress = showProgress(process.stderr);
  const allowsEmpty = values['allow-empty'] === true;
  const result = await check({ cwd, paths, allowsEmpty, onPost: progress.update }).finally(
    progress.end,
  );
  const { stdout, env } = process;
  const setting = { cwd, hasColours: stdout.isTTY && stdout.hasColors(), env };
  return {
    output: FORMATS[values.format as Format](result, setting),
    code: result.faults.length ? EXIT.faults : EXIT.clean,
  };
}

// What a config or a plugin prints goes to stderr, so that stdout holds the report alone.
const writeReport = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);
// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => undefined);

let ending: Ending | undefined;
// A config may end the process itself, or wait for ever. Neither is a verdict on the posts.
process.on('exit', () => {
  if (!ending) console.error(`${COMMAND}: The site's config or a plugin ended the check early.`);
  process.exitCode = ending?.code ?? EXIT.cannotRun;
});

void run()
  .catch((error: unknown): Ending => {
    console.error(`${COMMAND}:`, error instanceof CannotRun ? error.message : error);
    return { output: '', code: EXIT.cannotRun };
  })
  .then((result) => {
    ending = result;
    // A config may have left a timer or a connection open. Pipes must drain first.
    process.stderr.write('', () => writeReport(result.output, () => process.exit()));
  });
