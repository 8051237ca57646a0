/** Every point of a study is solved alone, so that any share of them can run anywhere. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../../package.json';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import { integers } from '../../math/scalars.ts';
import type { Pool } from '../../solver/compute/pool.ts';
import { countPoints, placeOf, valuesAt, type Axis } from '../../synthesis/study/grid.ts';
import { portraitsOf } from '../../synthesis/study/tracks.ts';
import {
  inResultUnits,
  settingsText,
  valueText,
  withValues,
} from '../../synthesis/study/varied-parameters.ts';
import {
  listedFrequencies,
  solveInput,
  withPool,
  type Input,
  type Listener,
  type Settings,
} from '../analyse.ts';
import { reportOf } from '../report.ts';
import { writeWhole } from '../write.ts';
import { readRecords, shardOf, type PointRecord, type PointSource } from './records.ts';

export interface Study {
  readonly input: Input;
  readonly options: Settings;
  readonly axes: readonly Axis[];
  readonly fingerprint: string;
  readonly shards: number;
}

/** Shards on disk carry it, so the keys that go into it, `knob` among them, cannot change. */
export function fingerprintOf(input: Input, options: Settings, axes: readonly Axis[]): string {
  const keyed = axes.map(({ parameter, values }) => ({ knob: parameter, values }));
  return createHash('sha256')
    .update(JSON.stringify([version, input, options, keyed]))
    .digest('hex')
    .slice(0, 16);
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
    const { findings, analysis } = await solveInput({ ...input, document }, options, pool);
    const portraits = portraitsOf(analysis).map((portrait) => ({
      ...portrait,
      fields: [...portrait.fields],
    }));
    return { parameters, ...reportOf(findings), shard: { ...shard, portraits } };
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

/**
 * Solves the points of shard `index`. With a `folder`, each is written there as it is found, and those that are
 * there already are kept.
 */
export async function solveShard(
  study: Study,
  index: number,
  listener: Listener,
  folder?: string,
  cores?: number,
): Promise<{ sources: PointSource[]; solved: number }> {
  const { axes, shards } = study;
  const varied = axes.map(({ parameter }) => parameter);
  const points = integers(1, countPoints(axes)).filter((point) => shardOf(point, shards) === index);
  const kept = folder === undefined ? new Set() : keptPoints(folder, points, study);
  const due = points.filter((point) => !kept.has(point));
  const held = new Map<number, PointRecord>();
  await withPool(async (pool) => {
    for (const [done, point] of due.entries()) {
      const stage = `Point ${done + 1} of ${due.length}: ${settingsText(varied, valuesAt(axes, point - 1))}`;
      listener.show({ stage, fraction: done / due.length });
      const record = await solvePoint(study, point, pool);
      if (folder === undefined) held.set(point, record);
      else writeWhole(fileOf(folder, point), `${JSON.stringify([record])}\n`);
    }
  }, cores).finally(() => listener.finish?.());
  const sources = points.map((point) => () => held.get(point) ?? readRecords(fileOf(folder!, point))[0]);
  return { sources, solved: due.length };
}
