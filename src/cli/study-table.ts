/** A study as text: a row for each point of a band, or for each point and frequency of a list. */
import { listFirst } from '../design/text.ts';
import { formatFrequency } from '../design/units.ts';
import type { Report } from '../library/report.ts';
import type { Shard } from '../library/study/records.ts';
import { compact, decimal } from '../math/format.ts';
import { bestOf } from '../math/scalars.ts';
import { characteristicAngleDeg } from '../solver/modal-quantities.ts';
import { magnitudeDb } from '../solver/network/quantities.ts';
import { numeric, printable, table } from './table.ts';

/** A cell under its column's title. Columns are sorted by rank, and then by when they first appear. */
type Cell = readonly [rank: number, title: string, text: string];

type Port = Report['ports'][number];

const MOST_LISTED_MODES = 8;
const [SETTINGS, PORTS] = [-1, 1e6];

function fedTerminals({ ports, driven }: Report): Port[] {
  return driven?.networkInput ? [driven.networkInput] : ports.filter(({ isFed }) => isFed);
}

function matchDb({ reflection }: Port, point: number): number {
  const [re, im] = reflection[point] ?? [1, 0];
  return magnitudeDb({ re: re ?? 1, im: im ?? 0 });
}

function bandCells(result: Report): Cell[] {
  const ofModes = result.modes
    .filter(({ resonancesHz }) => resonancesHz.length > 0)
    .map(({ id, label, resonancesHz }): Cell => [id, label, formatFrequency(resonancesHz[0])]);
  const ofPorts = fedTerminals(result).flatMap((terminal): Cell[] => {
    const best = bestOf([...result.frequenciesHz.keys()], (point) => -matchDb(terminal, point));
    const bands = terminal.matchedBands.filter(({ levelDb }) => levelDb === -10);
    const widest = bands.length > 0 ? bestOf(bands, ({ fromHz, toHz }) => toHz - fromHz) : null;
    const edges = widest && [widest.fromHz, widest.toHz].map((hz) => formatFrequency(hz, 3)).join(' to ');
    const match = `${decimal(matchDb(terminal, best), 1)} dB at ${formatFrequency(result.frequenciesHz[best])}`;
    return [
      [PORTS, `${terminal.name} best match`, match],
      [PORTS, `${terminal.name} under -10 dB`, edges ?? 'nowhere'],
    ];
  });
  return [...ofModes, ...ofPorts];
}

function listCells(result: Report, point: number): Cell[] {
  const ofModes = result.modes.slice(0, MOST_LISTED_MODES).flatMap(({ id, label, eigenvalues }): Cell[] => {
    const value = eigenvalues[point];
    return value === null ? [] : [[id, label, decimal(characteristicAngleDeg(value), 1)]];
  });
  const ofPorts = fedTerminals(result).flatMap((terminal): Cell[] => {
    const [re, im] = (terminal.inputOhm[point] ?? [0, 0]).map(Number);
    const impedance = `${compact(re, 4)} ${im < 0 ? '-' : '+'} j${compact(Math.abs(im), 4)}`;
    return [
      [PORTS, `${terminal.name} (Ω)`, terminal.inputOhm[point] ? impedance : 'open'],
      [PORTS, `${terminal.name} (dB)`, decimal(matchDb(terminal, point), 1)],
    ];
  });
  return [[0, 'Frequency', formatFrequency(result.frequenciesHz[point], 6)], ...ofModes, ...ofPorts];
}

export class StudyTable {
  private readonly rows: Cell[][] = [];
  /** The points at which each remark applies. */
  private readonly remarks: Map<string, string[]> = new Map();
  private heading: string = '';

  add({ settings, isBand }: Shard, point: Report | { readonly error: string }): void {
    const own = settings.map(([name, text]): Cell => [SETTINGS, name, text]);
    for (const remark of 'error' in point ? [`Not solved: ${point.error}`] : point.warnings)
      this.remarks.set(remark, [
        ...(this.remarks.get(remark) ?? []),
        settings.map(([, text]) => text).join(' × '),
      ]);
    if ('error' in point) return void this.rows.push([...own, [SETTINGS / 2, 'Unknowns', 'not solved']]);
    this.heading = `${point.name}: ${isBand ? 'the first resonance of each mode' : 'characteristic angles in degrees'}`;
    const rest = isBand ? [bandCells(point)] : point.frequenciesHz.map((_, at) => listCells(point, at));
    for (const cells of rest)
      this.rows.push([...own, [SETTINGS / 2, 'Unknowns', String(point.unknowns)], ...cells]);
  }

  text(): string {
    const keyOf = ([rank, title]: Cell): string => `${rank} ${title}`;
    const columns = [...new Map(this.rows.flat().map((cell) => [keyOf(cell), cell])).values()].toSorted(
      (a, b) => a[0] - b[0],
    );
    const rows = this.rows.map((row) =>
      columns.map((column) => row.find((cell) => keyOf(cell) === keyOf(column))?.[2] ?? '-'),
    );
    const remarks = [...this.remarks].map(([remark, places]) => `At ${listFirst(places, 4)}: ${remark}`);
    const lines = [this.heading, '', ...table(numeric(...columns.map(([, title]) => title)), rows)];
    return `${[...lines, ...(remarks.length > 0 ? ['', ...remarks] : [])].map(printable).join('\n')}\n`;
  }
}
