/** Which modes a source excites, and what each adds to the admittance and the radiated power. */
import { add, magnitude, ZERO, type Complex } from '../../../math/complex.ts';
import type { Series } from '../../../math/scalars.ts';
import type { DrivenMode, DrivenResult } from '../../../solver/driven-results.ts';
import { logAxis, peakedAxis, percentAxis, PHASE_AXIS, plainAxis } from '../../charts/axes.ts';
import { lineThrough } from '../../charts/lines.ts';
import { INK, MUTED, type Line, type Point } from '../../charts/model.ts';
import { trackAt, type ListedMode } from '../../modes/identities.ts';
import { modeLine, type Chart } from '../chart.ts';
import { partPoints, peakOf, phasePoints, pointsOf } from '../series.ts';

/** A mode whose amplitude stays under this share of the strongest one's counts as not excited. */
const FAINT_AMPLITUDE = 1e-4;

interface ModeSeries<T> {
  readonly mode: ListedMode;
  readonly series: Series<T>;
}

/** Follows each listed mode from track to track, so that swaps and exchanges hold here too. */
function seriesByMode<T>(
  driven: DrivenResult,
  modes: readonly ListedMode[],
  read: (mode: DrivenMode) => Series<T>,
): ModeSeries<T>[] {
  const byTrack = new Map(driven.modes.map((mode) => [mode.id, read(mode)]));
  return modes.map((mode) => ({
    mode,
    series: driven.frequenciesHz.map((hz, index) => byTrack.get(trackAt(mode, hz))?.[index] ?? null),
  }));
}

/** The lines of the modes on show. Those that are not excited would pile up on zero, so they are named instead. */
function excitedLines<T>(
  all: readonly ModeSeries<T>[],
  amplitude: (entry: T) => number,
  draw: (series: Series<T>) => Point[],
): Pick<Chart, 'lines' | 'note'> {
  const peaks = all.map(({ series }) => peakOf(series, amplitude));
  const floor = FAINT_AMPLITUDE * Math.max(...peaks);
  const shown = all
    .map((entry, index) => ({ ...entry, isExcited: peaks[index] > floor }))
    .filter(({ mode }) => !mode.isHidden);
  const idle = shown.filter(({ isExcited }) => !isExcited).map(({ mode }) => mode.name);
  return {
    lines: shown.filter(({ isExcited }) => isExcited).map(({ mode, series }) => modeLine(mode, draw(series))),
    note: idle.length > 0 ? `Not excited: ${idle.join(', ')}` : undefined,
  };
}

/** What no line on show accounts for: the modes that were not asked for, and any that are hidden. */
function restLine<T>(
  all: readonly ModeSeries<T>[],
  remainder: Series<T>,
  plus: (a: T, b: T) => T,
  draw: (series: Series<T>) => Point[],
): Line {
  const hidden = all.filter(({ mode }) => mode.isHidden);
  const rest = remainder.map((own, index) =>
    own === null
      ? null
      : hidden.reduce<T>((sum, { series }) => (series[index] === null ? sum : plus(sum, series[index])), own),
  );
  const name = hidden.length > 0 ? 'Others, with hidden modes' : 'Remainder';
  return { ...lineThrough(name, { colour: MUTED, dash: 'dot' }, draw(rest)), key: 'Remainder' };
}

export function coefficientChart(
  driven: DrivenResult,
  modes: readonly ListedMode[],
  coefficient: 'excitation' | 'weight',
  part: 'magnitude' | 'phase',
): Chart {
  const hz = driven.frequenciesHz;
  const all = seriesByMode(driven, modes, (mode) => mode[coefficient]);
  if (part === 'phase') {
    return {
      name: 'Phase',
      axis: PHASE_AXIS,
      ...excitedLines(all, magnitude, (series) => phasePoints(hz, series)),
    };
  }
  const content = excitedLines(all, magnitude, (series) => pointsOf(hz, series, magnitude));
  // A mode that barely radiates needs a huge current for its half watt, so excitations span decades.
  return coefficient === 'excitation'
    ? { name: 'Excitation', axis: logAxis('|JᵀV|', '√W', content.lines), ...content }
    : { name: 'Weight', axis: plainAxis('Weight |b|', '√W', content.lines), ...content };
}

export function admittanceChart(
  driven: DrivenResult,
  modes: readonly ListedMode[],
  port: number,
  part: keyof Complex,
): Chart {
  const hz = driven.frequenciesHz;
  const draw = (series: Series<Complex>): Point[] => partPoints(hz, series, part);
  const all = seriesByMode(driven, modes, (mode) => mode.admittance[port]);
  const { lines, note } = excitedLines(all, (admittance) => Math.sqrt(magnitude(admittance)), draw);
  const remainder = driven.admittanceRemainder[port];
  const total = remainder.map(
    (rest, index) =>
      rest && driven.modes.reduce((sum, { admittance }) => add(sum, admittance[port][index] ?? ZERO), rest),
  );
  const totalLine = lineThrough('Total', { colour: INK, dash: 'dash' }, draw(total));
  const drawn: Line[] = [totalLine, restLine(all, remainder, add, draw), ...lines];
  const name = part === 're' ? 'Conductance' : 'Susceptance';
  // One scale serves both parts, whose peaks are of a size.
  const sizes = total
    .flatMap((admittance) => (admittance ? magnitude(admittance) : []))
    .sort((a, b) => a - b);
  const usual = sizes[Math.floor(0.85 * sizes.length)] ?? 0;
  return { name, axis: peakedAxis(name, 'S', drawn, usual), lines: drawn, levels: [0], note };
}

export function powerShareChart(driven: DrivenResult, modes: readonly ListedMode[]): Chart {
  const draw = (series: Series<number>): Point[] => pointsOf(driven.frequenciesHz, series, (share) => share);
  const all = seriesByMode(driven, modes, (mode) => mode.powerShare);
  const { lines, note } = excitedLines(all, Math.sqrt, draw);
  const unlisted = driven.power.map(({ radiated }, index) =>
    radiated > 0 ? driven.modes.reduce((rest, { powerShare }) => rest - (powerShare[index] ?? 0), 1) : null,
  );
  const drawn = [restLine(all, unlisted, (a, b) => a + b, draw), ...lines];
  return { name: 'Power share', axis: percentAxis('Power share', drawn), lines: drawn, note };
}
