/** The ports among themselves, whatever their sources. */
import type { Complex } from '../../../math/complex.ts';
import type { ComplexMatrix } from '../../../math/complex-matrix.ts';
import { fixed } from '../../../math/format.ts';
import type { Series } from '../../../math/scalars.ts';
import type { DrivenResult, PortPair } from '../../../solver/driven-results.ts';
import { decibelAxis, linearAxis, peakedAxis, PHASE_AXIS, siAxis } from '../../charts/axes.ts';
import { lineThrough } from '../../charts/lines.ts';
import { INK, type Line } from '../../charts/model.ts';
import { modeColour } from '../../modes/mode-style.ts';
import { levelLine, type Chart } from '../chart.ts';
import { peakOf, phasePoints, pointsOf } from '../series.ts';
import { partLines, usualOhms } from './terminal.ts';

export type Entry = readonly [row: number, column: number];

/** Such as `S21`, or `S10,2` where the digits would run together. */
export function entryName(letter: string, [row, column]: Entry): string {
  return `${letter}${row + 1}${row > 8 || column > 8 ? ',' : ''}${column + 1}`;
}

function entrySeries(matrices: Series<ComplexMatrix>, [row, column]: Entry): Series<Complex> {
  return matrices.map((matrix) => matrix && matrix[row][column]);
}

function scatteringLine(
  driven: DrivenResult,
  entry: Entry,
  part: 'magnitude' | 'phase',
  colour: string,
): Line {
  const series = entrySeries(driven.scattering, entry);
  // Symmetry often lays one entry on another, and a dashed line lets the lower one show.
  const dash = colour !== INK && entry[0] % 2 === 1 ? 'dash' : undefined;
  const [name, pen] = [entryName('S', entry), { colour, dash }] as const;
  return part === 'phase'
    ? lineThrough(name, pen, phasePoints(driven.frequenciesHz, series))
    : levelLine(name, pen, driven.frequenciesHz, series);
}

/** What comes out of every port for a wave into one. */
export function scatteringChart(driven: DrivenResult, input: number, part: 'magnitude' | 'phase'): Chart {
  const lines = driven.ports.map((_, row) =>
    scatteringLine(driven, [row, input], part, row === input ? INK : modeColour(row + 1)),
  );
  return part === 'phase'
    ? { name: 'Phase', axis: PHASE_AXIS, lines }
    : { name: 'S parameters', axis: decibelAxis('|S|', 'dB', lines, 50, 0, -10), lines };
}

export function immittanceChart(
  driven: DrivenResult,
  matrix: 'impedance' | 'admittance',
  entry: Entry,
): Chart {
  const name = entryName(matrix === 'impedance' ? 'Z' : 'Y', entry);
  const lines = partLines(driven.frequenciesHz, entrySeries(driven[matrix], entry), [
    `Re ${name}`,
    `Im ${name}`,
  ]);
  const axis =
    matrix === 'impedance'
      ? peakedAxis(name, 'Ω', lines, usualOhms(driven.ports[entry[0]]))
      : peakedAxis(name, 'S', lines);
  return { name, axis, lines, levels: [0] };
}

export function transmissionChart(driven: DrivenResult, { ports: [from, to] }: PortPair): Chart {
  const lines = [scatteringLine(driven, [to, from], 'magnitude', INK)];
  return { name: 'Transmission', axis: decibelAxis(`|${lines[0].name}|`, 'dB', lines, 50), lines };
}

export function groupDelayChart({ frequenciesHz }: DrivenResult, { groupDelay }: PortPair): Chart {
  const lines = [
    lineThrough(
      'Delay',
      { colour: INK },
      pointsOf(frequenciesHz, groupDelay, (seconds) => seconds),
    ),
  ];
  const note = groupDelay.includes(null) ? 'Gaps: zoom in, or add points to the band' : undefined;
  return { name: 'Group delay', axis: siAxis('Group delay', 's', lines), lines, note };
}

export function correlationChart({ frequenciesHz }: DrivenResult, pair: PortPair): Chart {
  const series = [pair.correlationFromPatterns, pair.correlationFromS];
  const [fromPatterns, fromS] = series.map((values) => pointsOf(frequenciesHz, values, (value) => value));
  const lines = [
    lineThrough('From patterns', { colour: INK }, fromPatterns),
    lineThrough('From S', { colour: modeColour(2), dash: 'dash' }, fromS),
  ];
  const peak = Math.min(1, Math.max(0.01, ...series.map((values) => peakOf(values, Math.abs))));
  return {
    name: 'Envelope correlation',
    axis: linearAxis('Correlation ρₑ', [0, peak], (value) => fixed(value, 4)),
    lines,
  };
}
