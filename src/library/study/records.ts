/** What a study keeps of each point, in a shard or in a folder, and how that is written and read back. */
import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { InputError } from '../../design/errors.ts';
import { modeNames } from '../../design/schema-mode-names.ts';
import { MOST_STUDY_POINTS } from '../../synthesis/study/grid.ts';
import type { Report } from '../report.ts';

const numbers = z.array(z.number());
const identified = z.object({ modes: z.array(z.object({ id: z.int() })) });
const complexSeries = z.array(z.tuple([z.number().nullable(), z.number().nullable()]).nullable());
const terminal = z.object({
  name: z.string(),
  isFed: z.boolean(),
  inputOhm: complexSeries,
  reflection: complexSeries,
  matchedBands: z.array(z.object({ levelDb: z.number(), fromHz: z.number(), toHz: z.number() })),
});

/** The parts of `solve`'s JSON that merging reads. The rest is passed on as it is. */
const solved = z.object({
  name: z.string(),
  unknowns: z.number(),
  frequenciesHz: numbers,
  modes: z.array(
    z.object({
      id: z.int(),
      label: z.string(),
      degenerateWith: numbers,
      eigenvalues: z.array(z.number().nullable()),
      resonancesHz: numbers,
    }),
  ),
  avoidedCrossings: z.array(z.object({ modes: numbers })),
  ports: z.array(terminal),
  driven: identified.extend({ networkInput: terminal.nullable() }).nullable(),
  meshCheck: identified.optional(),
  warnings: z.array(z.string()),
});

const shard = z.object({
  /** Of the design, the options and the values. */
  study: z.string(),
  /** From 1. */
  point: z.int().min(1),
  points: z.int().min(1).max(MOST_STUDY_POINTS),
  /** The N of `--shard I/N`. */
  shards: z.int().min(1),
  /** The name and the value of each varied parameter, as text. */
  settings: z.array(z.tuple([z.string(), z.string()])),
  place: numbers,
  isBand: z.boolean(),
  modeNames: modeNames.optional(),
  portraits: z.array(z.object({ id: z.int(), isDegenerate: z.boolean(), fields: z.array(z.base64()) })),
});

const record = z
  .object({ parameters: z.record(z.string(), z.number()), shard })
  .and(z.union([z.object({ error: z.string() }), solved]));

export type Shard = z.output<typeof shard>;
export type PointRecord = { readonly parameters: Record<string, number>; readonly shard: Shard } & (
  Report | { readonly error: string }
);

/** Gives a point when asked, so that a large study need not be in memory all at once. */
export type PointSource = () => PointRecord;

/** Points are dealt out in turn, since neighbours cost about the same. Both count from 1. */
export const shardOf = (point: number, shards: number): number => ((point - 1) % shards) + 1;

/** One array, or one a line, as where the outputs of several jobs were run together. */
function parseArrays(text: string): unknown[] {
  try {
    return [JSON.parse(text)];
  } catch {
    return text
      .trim()
      .split('\n')
      .map((line): unknown => JSON.parse(line));
  }
}

export function readRecords(path: string): PointRecord[] {
  const refuse = (problem: string): InputError => new InputError(`${path}: ${problem}`);
  let text;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw refuse(code === 'ENOENT' ? 'no such file' : `cannot read this file (${code})`);
  }
  if (text.trim() === '')
    throw refuse('this file is empty, so its shard did not finish; run that shard again');
  const notShard = refuse('this is not a shard of a study; make those with study --shard I/N');
  if (!text.trimStart().startsWith('[')) throw notShard;
  let entries;
  try {
    entries = parseArrays(text).flat();
  } catch {
    throw refuse('this shard is cut off or damaged; run it again');
  }
  // The entries themselves are kept, since parsing would drop and reorder their keys.
  if (entries.every((entry): entry is PointRecord => record.safeParse(entry).success)) return entries;
  throw notShard;
}
