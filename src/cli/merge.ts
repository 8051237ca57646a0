/** The `merge` command. */
import { InputError } from '../design/errors.ts';
import { mergeShards } from '../library/study/merge.ts';
import { splitArguments } from './options.ts';
import { MERGE_HELP } from './study-help.ts';
import { printStudy } from './study-output.ts';
import type { Subcommand } from './subcommand.ts';

async function run(args: readonly string[]): Promise<string> {
  const { words, given } = splitArguments(args, { json: { type: 'boolean' } }, 'merge');
  if (words.length === 0) throw new InputError('merge needs the files or the folder of a study’s shards');
  printStudy(mergeShards(words), given.has('json'));
  return '';
}

export const mergeCommand: Subcommand = { help: MERGE_HELP, run };
