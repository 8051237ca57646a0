#!/usr/bin/env node
/** The `cma-studio` command. Only results go to standard output. */
import { version } from '../../package.json';
import { InputError } from '../design/errors.ts';
import { showExamples } from './examples.ts';
import { exportCommand } from './export.ts';
import { HELP } from './help.ts';
import { mergeCommand } from './merge.ts';
import { optimiseCommand } from './optimise.ts';
import { parseCommand, type Command } from './options.ts';
import { serveCommand } from './serve.ts';
import { solve } from './solve.ts';
import { studyCommand } from './study.ts';
import type { Subcommand } from './subcommand.ts';
import { tell } from './table.ts';

const EXIT_FAILURE = 1;
const EXIT_BAD_INPUT = 2;

const SUBCOMMANDS: ReadonlyMap<string, Subcommand> = new Map([
  ['serve', serveCommand],
  ['export', exportCommand],
  ['study', studyCommand],
  ['merge', mergeCommand],
  ['optimise', optimiseCommand],
  ['optimize', optimiseCommand],
]);

async function outputOf(command: Command): Promise<string> {
  switch (command.kind) {
    case 'help':
      return HELP;
    case 'version':
      return `${version}\n`;
    case 'examples':
      return showExamples(command.id, command.json);
    case 'solve':
      return solve(command.options);
  }
}

async function run(args: readonly string[]): Promise<string> {
  const servesByDefault = args.length === 0 || /^--port($|=)/.test(args[0]);
  const [name, ...rest] = servesByDefault ? ['serve', ...args] : args;
  const subcommand = SUBCOMMANDS.get(name);
  if (!subcommand) return outputOf(parseCommand(args));
  return rest.includes('--help') || rest.includes('-h') ? subcommand.help : subcommand.run(rest);
}

function complain(error: unknown): void {
  const isBadInput = error instanceof InputError;
  const message = error instanceof Error ? error.message : String(error);
  tell(`cma-studio: ${isBadInput ? '' : 'failed: '}${message}`);
  if (process.env.CMA_STUDIO_DEBUG) console.error(error);
  process.exitCode = isBadInput ? EXIT_BAD_INPUT : EXIT_FAILURE;
}

// A reader that stops early, such as `head`, is no fault; nor is progress that nobody reads.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') complain(error);
});
process.stderr.on('error', () => undefined);
process.on('uncaughtException', (error) => {
  complain(error);
  process.exit();
});

try {
  // The process is left to end by itself, since process.exit would cut off output still queued for a pipe.
  process.stdout.write(await run(process.argv.slice(2)));
} catch (error) {
  complain(error);
}
