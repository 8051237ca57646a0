/** Checks that shards make one whole study. */
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../design/errors.ts';
import { listFirst } from '../../design/text.ts';
import { bestOf, integers } from '../../math/scalars.ts';
import { readRecords, shardOf, type PointSource, type Shard } from './records.ts';

interface Entry extends Pick<Shard, 'study' | 'point' | 'points' | 'shards'> {
  readonly path: string;
  readonly source: PointSource;
}

const someOf = (items: readonly (string | number)[]): string => listFirst([...new Set(items)], 12);

function entriesIn(path: string, isInFolder: boolean = false): Entry[] {
  if (!isInFolder && statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    const names = readdirSync(path).filter((name) => name.endsWith('.json'));
    if (names.length === 0) throw new InputError(`${path}: this folder holds no shards`);
    return names.toSorted().flatMap((name) => entriesIn(join(path, name), true));
  }
  const records = readRecords(path);
  const reread: PointSource = () => readRecords(path)[0];
  return records.map((record) => {
    const { study, point, points, shards } = record.shard;
    return {
      study,
      point,
      points,
      shards,
      path,
      source: isInFolder && records.length === 1 ? reread : holding(record),
    };
  });
}

/** Apart from its caller, so that a record that can be read again is not held on to. */
function holding(record: ReturnType<PointSource>): PointSource {
  return () => record;
}

function refuseForeign(entries: readonly Entry[]): void {
  const studies = [...new Set(entries.map(({ study }) => study))];
  const ofEach = studies.map((study) => entries.filter((entry) => entry.study === study));
  const [usual] = bestOf(ofEach, ({ length }) => length);
  const foreign = entries.filter(({ study }) => study !== usual.study).map(({ path }) => path);
  if (foreign.length === 0) return;
  throw new InputError(
    `${someOf(foreign)}: from another study than ${usual.path}; the design, the values, the options or the version differ`,
  );
}

/** Every point in order, from files and folders of shards. */
export function mergeShards(paths: readonly string[]): PointSource[] {
  const entries = paths.flatMap((path) => entriesIn(path));
  if (entries.length === 0) throw new InputError('these shards hold no points; give the others too');
  refuseForeign(entries);
  const byPoint = new Map<number, Entry>();
  for (const entry of entries) {
    const { point, shards, path } = entry;
    const earlier = byPoint.get(point);
    if (earlier)
      throw new InputError(
        `shard ${shardOf(point, shards)}/${shards} is repeated: point ${point} is in ${earlier.path} and again in ${path}`,
      );
    byPoint.set(point, entry);
  }
  const [{ points, shards }] = entries;
  const all = integers(1, points);
  const missing = all.filter((point) => !byPoint.has(point));
  if (missing.length === 0) return all.map((point) => byPoint.get(point)!.source);
  const owners = missing.map((point) => shardOf(point, shards)).toSorted((a, b) => a - b);
  const remedy =
    shards > 1 ? `shard ${someOf(owners.map((index) => `${index}/${shards}`))}` : 'the study again';
  throw new InputError(
    `${missing.length} of ${points} points ${missing.length > 1 ? 'are' : 'is'} missing (${someOf(missing)}); run ${remedy}`,
  );
}
