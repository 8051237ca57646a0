/** The `study` command. */
import { InputError } from '../design/errors.ts';
import { inField } from '../design/field-errors.ts';
import { scopeOf } from '../design/parameters.ts';
import { quote } from '../design/text.ts';
import { fingerprintOf, solveShard, type Study } from '../library/study/solve-shard.ts';
import { checkAxes, readValues } from '../synthesis/study/grid.ts';
import { variedParameter } from '../synthesis/study/varied-parameters.ts';
import { loadInput } from './load-design.ts';
import {
  lastValue,
  parseSolveArguments,
  type Given,
  type OptionTable,
  type SolveOptions,
} from './options.ts';
import { ProgressLine } from './progress.ts';
import { STUDY_HELP } from './study-help.ts';
import { readVaried, threadsOf } from './study-options.ts';
import { printArray, printStudy } from './study-output.ts';
import type { Subcommand } from './subcommand.ts';
import { tell } from './table.ts';

const OPTIONS: OptionTable = {
  vary: { type: 'string' },
  shard: { type: 'string' },
  out: { type: 'string', short: 'o' },
  threads: { type: 'string' },
};

function parseShard(text: string): readonly [index: number, count: number] {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return [index, count];
  throw new InputError(`expected I/N with I from 1 to N, as in 2/8, not ${quote(text)}`);
}

async function loadStudy(options: SolveOptions, given: Given, shards: number): Promise<Study> {
  if (!given.has('vary')) throw new InputError('study needs --vary, as in: --vary length=60mm,85mm,100mm');
  const loaded = await loadInput(options);
  // A fault in the design's own parameters is not that of --vary.
  scopeOf(loaded.document);
  return inField('--vary', () => {
    const { document, varied } = readVaried(given, loaded.document);
    const axes = varied.map(({ name, text }) => {
      const parameter = variedParameter(document, name);
      if (text === undefined)
        throw new InputError(`give ${name} its values, as in ${name}=1,2,3 or ${name}=1:3:5`);
      if (options.settings.some((setting) => setting.name === name))
        throw new InputError(`${name} is also given to --set`);
      return { parameter, values: readValues(document, parameter, text) };
    });
    checkAxes(axes);
    const input = { ...loaded, document };
    // Not the input's path or the form of the output, which may differ from job to job.
    const shared = { ...options, source: '', json: false, settings: [] };
    return { input, options, axes, fingerprint: fingerprintOf(input, shared, axes), shards };
  });
}

async function run(args: readonly string[]): Promise<string> {
  const { options, given } = parseSolveArguments('study', args, OPTIONS);
  const [index, shards] = lastValue(given, 'shard', parseShard) ?? [1, 1];
  const folder = lastValue(given, 'out', String);
  const threads = threadsOf(given);
  const study = await loadStudy(options, given, shards);
  const { sources, solved } = await solveShard(
    study,
    index,
    new ProgressLine(process.stderr),
    folder,
    threads,
  );
  if (folder !== undefined) tell(`${folder}: ${solved} solved, ${sources.length - solved} there already`);
  if (!given.has('shard')) printStudy(sources, options.json);
  // A shard is of use only to merge, so it is JSON whether or not that was asked for.
  else if (options.json || folder === undefined) printArray(sources);
  return '';
}

export const studyCommand: Subcommand = { help: STUDY_HELP, run };
