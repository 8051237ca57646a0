/** From the points of a study to what is printed. A whole study and merged shards both end here. */
import { InputError } from '../design/errors.ts';
import type { PointSource, Shard } from '../library/study/records.ts';
import { ModeTracks } from '../synthesis/study/tracks.ts';
import { StudyTable } from './study-table.ts';
import { tell } from './table.ts';

const settingsOf = ({ settings }: Shard): string => settings.map((pair) => pair.join(' = ')).join(', ');

/** Writes one element at a time, since the whole may be longer than a string can be. */
export function printArray(sources: readonly (() => unknown)[]): void {
  process.stdout.write('[');
  sources.forEach((source, i) => process.stdout.write(`${i > 0 ? ',' : ''}${JSON.stringify(source())}`));
  process.stdout.write(']\n');
}

/** @param sources Every point, in order. */
export function printStudy(sources: readonly PointSource[], asJson: boolean): void {
  const first = sources[0]();
  if ('error' in first && sources.every((source) => 'error' in source()))
    throw new InputError(`no point could be solved. At ${settingsOf(first.shard)}: ${first.error}`);

  const tracks = new ModeTracks(first.shard.modeNames);
  const table = new StudyTable();
  const tracked = sources.map((source) => () => {
    const { shard, ...found } = source();
    const point = 'error' in found ? found : tracks.renumber(found, tracks.add(shard.place, shard.portraits));
    if (!asJson) table.add(shard, point);
    else if ('error' in point) tell(`Not solved at ${settingsOf(shard)}: ${point.error}`);
    return point;
  });
  if (asJson) return printArray(tracked);
  for (const next of tracked) next();
  process.stdout.write(table.text());
}
