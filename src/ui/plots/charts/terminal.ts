/** One port, or the feed network's input, under the design's sources. */
import { magnitude, type Complex } from '../../../math/complex.ts';
import { fixed, hertz } from '../../../math/format.ts';
import type { Series } from '../../../math/scalars.ts';
import type { DrivenResult, Terminal } from '../../../solver/driven-results.ts';
import { magnitudeDb, matchingCoefficient, vswr } from '../../../solver/network/quantities.ts';
import { decibelAxis, linearAxis, peakedAxis, siAxis, threeDigits } from '../../charts/axes.ts';
import { lineThrough } from '../../charts/lines.ts';
import { INK, MUTED, type Axis, type Line } from '../../charts/model.ts';
import { modeColour } from '../../modes/mode-style.ts';
import { levelLine, markOf, type Chart, type PlotMark } from '../chart.ts';
import { partPoints, pointsOf } from '../series.ts';

/** |Γ| at −6 and −10 dB. */
export const MATCH_LIMITS: readonly Complex[] = [-6, -10].map((level) => ({ re: 10 ** (level / 20), im: 0 }));

const HIGHEST_VSWR = 7;

function matchChart(
  frequenciesHz: readonly number[],
  terminal: Terminal,
  name: string,
  read: (reflection: Complex) => number,
  axisFor: (lines: readonly Line[]) => Axis,
): Chart {
  const lines = [levelLine(terminal.name, { colour: INK }, frequenciesHz, terminal.reflection, read)];
  return {
    name,
    axis: axisFor(lines),
    lines,
    levels: MATCH_LIMITS.map(read),
    matched: terminal.matchedBands,
  };
}

export function returnLossChart(frequenciesHz: readonly number[], terminal: Terminal): Chart {
  return matchChart(frequenciesHz, terminal, 'Return loss', magnitudeDb, (lines) =>
    decibelAxis('Reflection |Γ|', 'dB', lines, 40, 0, -20),
  );
}

export function vswrChart(frequenciesHz: readonly number[], terminal: Terminal): Chart {
  return matchChart(frequenciesHz, terminal, 'VSWR', vswr, () =>
    linearAxis('VSWR', [1, HIGHEST_VSWR], threeDigits, { step: 1 }),
  );
}

export function matchingChart(frequenciesHz: readonly number[], terminal: Terminal): Chart {
  return matchChart(frequenciesHz, terminal, 'Matching coefficient', matchingCoefficient, () =>
    linearAxis('Matching 1 − |Γ|²', [0, 1], (value) => fixed(value, 3)),
  );
}

/** `names` are those of the real and the imaginary part. */
export function partLines(
  frequenciesHz: readonly number[],
  series: Series<Complex>,
  names: readonly [string, string],
): Line[] {
  return [
    lineThrough(names[0], { colour: INK }, partPoints(frequenciesHz, series, 're')),
    lineThrough(names[1], { colour: MUTED, dash: 'dash' }, partPoints(frequenciesHz, series, 'im')),
  ];
}

/** In ohms: the size up to which an impedance axis stays linear. */
export function usualOhms({ reference }: Terminal): number {
  return Math.max(60, magnitude(reference));
}

export function impedanceChart(frequenciesHz: readonly number[], terminal: Terminal): Chart {
  const lines = partLines(frequenciesHz, terminal.impedance, ['R', 'X']);
  const marksAt = (kind: 'resonance' | 'antiresonance', list: readonly number[]): PlotMark[] =>
    list.map((hz) => markOf(kind, hz, 0, `${terminal.name}: ${kind} at ${hertz(hz)}`));
  return {
    name: 'Impedance',
    axis: peakedAxis('Impedance', 'Ω', lines, usualOhms(terminal)),
    lines,
    levels: [0],
    marks: [
      ...marksAt('resonance', terminal.resonancesHz),
      ...marksAt('antiresonance', terminal.antiresonancesHz),
    ],
  };
}

export function receivedChart({ frequenciesHz, ports }: DrivenResult): Chart {
  const lines = ports.map(({ name, receivedVoltage = [] }, index) =>
    lineThrough(
      name,
      {
        colour: ports.length === 1 ? INK : modeColour(index + 1),
        dash: index % 2 === 1 ? 'dash' : undefined,
      },
      pointsOf(frequenciesHz, receivedVoltage, magnitude),
    ),
  );
  return { name: 'Received voltage', axis: siAxis('Peak voltage', 'V', lines), lines };
}
