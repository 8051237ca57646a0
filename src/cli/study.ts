/** The `study` command. Every point is solved alone, so that any share of them can run anywhere. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../package.json';
import { InputError } from '../design/errors.ts';
import { inField, orFault } from '../design/field-errors.ts';
import { scopeOf } from '../design/parameters.ts';
import { quote } from '../design/text.ts';
import type { Pool } from '../solver/compute/pool.ts';
import { checkAxes, countPoints, placeOf, readValues, valuesAt, type Axis } from '../synthesis/study/grid.ts';
import { portraitsOf } from '../synthesis/study/tracks.ts';
import {
  inResultUnits,
  variedParameter,
  settingsText,
  valueText,
  withValues,
} from '../synthesis/study/varied-parameters.ts';
import { loadInput, type Input } from './load-design.ts';
import {
  lastValue,
  parseSolveArguments,
  type Given,
  type OptionTable,
  type SolveOptions,
} from './options.ts';
import { ProgressLine } from './progress.ts';
import { reportAsObject } from './report-json.ts';
import { listedFrequencies, solveInput } from './solve.ts';
import { STUDY_HELP } from './study-help.ts';
import { poolMaker, readVaried } from './study-options.ts';
import { printArray, printStudy, type PointSource } from './study-output.ts';
import { readRecords, shardOf, writeWhole, type PointRecord, type SolvedPoint } from './study-records.ts';
import type { Subcommand } from './subcommand.ts';
import { printable } from './table.ts';

const OPTIONS: OptionTable = {
  vary: { type: 'string' },
  shard: { type: 'string' },
  out: { type: 'string', short: 'o' },
  threads: { type: 'string' },
};

interface Study {
  readonly input: Input;
  readonly options: SolveOptions;
  readonly axes: readonly Axis[];
  readonly fingerprint: string;
  readonly shards: number;
}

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
    const essence = [version, input, { ...options, source: '', json: false, settings: [] }, axes];
    const fingerprint = createHash('sha256').update(JSON.stringify(essence)).digest('hex').slice(0, 16);
    return { input, options, axes, fingerprint, shards };
  });
}

async function solvePoint(study: Study, point: number, pool: Pool): Promise<PointRecord> {
  const { input, options, axes, fingerprint, shards } = study;
  const [varied, values] = [axes.map(({ parameter }) => parameter), valuesAt(axes, point - 1)];
  const parameters = inResultUnits(varied, values);
  const shard = {
    study: fingerprint,
    point,
    points: countPoints(axes),
    shards,
    settings: varied.map((parameter, i): [string, string] => [
      parameter.name,
      valueText(parameter, values[i]),
    ]),
    place: placeOf(axes, values),
    isBand: !listedFrequencies(input, options),
    modeNames: input.document.modeNames,
  };
  try {
    const document = withValues(input.document, varied, values);
    const { report, analysis } = await solveInput({ ...input, document }, options, pool);
    const portraits = portraitsOf(analysis).map((portrait) => ({
      ...portrait,
      fields: [...portrait.fields],
    }));
    return { parameters, ...(reportAsObject(report) as SolvedPoint), shard: { ...shard, portraits } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { parameters, error: error.message, shard: { ...shard, portraits: [] } };
  }
}

const fileOf = (folder: string, point: number): string =>
  join(folder, `point-${String(point).padStart(5, '0')}.json`);

/** False for a file that is missing or damaged. Another study's is never overwritten. */
function isKept(path: string, { fingerprint }: Study): boolean {
  const records = orFault(() => readRecords(path));
  if (records instanceof InputError || records.length !== 1) return false;
  if (records[0].shard.study === fingerprint) return true;
  throw new InputError(
    `${path} belongs to a study with another design, other values or other options; give --out an empty folder`,
  );
}

/** The points that are done already. The folder's first is checked too, whichever shard it fell to. */
function keptPoints(folder: string, points: readonly number[], study: Study): Set<number> {
  if (!existsSync(folder)) return new Set();
  if (!existsSync(`${folder}/.`))
    throw new InputError(`--out: ${folder} is a file, where a folder is needed`);
  const first = readdirSync(folder).find((name) => /^point-\d+\.json$/.test(name));
  if (first) isKept(join(folder, first), study);
  return new Set(points.filter((point) => isKept(fileOf(folder, point), study)));
}

async function run(args: readonly string[]): Promise<string> {
  const { options, given } = parseSolveArguments('study', args, OPTIONS);
  const [index, shards] = lastValue(given, 'shard', parseShard) ?? [1, 1];
  const folder = lastValue(given, 'out', String);
  const makePool = poolMaker(given);
  const study = await loadStudy(options, given, shards);
  const { axes } = study;
  const points = Array.from({ length: countPoints(axes) }, (_, i) => i + 1).filter(
    (point) => shardOf(point, shards) === index,
  );
  const kept = folder === undefined ? new Set() : keptPoints(folder, points, study);
  const due = points.filter((point) => !kept.has(point));

  const solved = new Map<number, PointRecord>();
  const progress = new ProgressLine(process.stderr);
  const pool = makePool();
  try {
    for (const [done, point] of due.entries()) {
      const settings = settingsText(
        axes.map(({ parameter }) => parameter),
        valuesAt(axes, point - 1),
      );
      progress.show({
        stage: `Point ${done + 1} of ${due.length}: ${settings}`,
        fraction: done / due.length,
      });
      const record = await solvePoint(study, point, pool);
      if (folder === undefined) solved.set(point, record);
      else writeWhole(fileOf(folder, point), `${JSON.stringify([record])}\n`);
    }
  } finally {
    progress.finish();
    await pool.close();
  }

  if (folder !== undefined)
    process.stderr.write(`${printable(`${folder}: ${due.length} solved, ${kept.size} there already`)}\n`);
  const sources = points.map(
    (point): PointSource =>
      () =>
        solved.get(point) ?? readRecords(fileOf(folder!, point))[0],
  );
  if (!given.has('shard')) printStudy(sources, options.json);
  // A shard is of use only to merge, so it is JSON whether or not that was asked for.
  else if (options.json || folder === undefined) printArray(sources);
  return '';
}

export const studyCommand: Subcommand = { help: STUDY_HELP, run };
