/** What is radiated or scattered, and where the rest of the power goes. */
import type { DrivenResult, Observation, PowerBudget } from '../../../solver/driven-results.ts';
import { decibels, radiationEfficiency, totalEfficiency } from '../../../solver/network/quantities.ts';
import { axialRatio, powerIn, type Polarisation } from '../../../solver/polarisation.ts';
import { decibelAxis, formatDecibels, linearAxis, percentAxis, plainAxis } from '../../charts/axes.ts';
import { lineThrough } from '../../charts/lines.ts';
import { INK, MUTED, type Line, type Pen } from '../../charts/model.ts';
import { modeColour } from '../../modes/mode-style.ts';
import type { Chart } from '../chart.ts';
import { pointsOf } from '../series.ts';

export const POLARISATION_NAMES: Readonly<Record<Polarisation, string>> = {
  total: 'Total',
  theta: 'θ part',
  phi: 'φ part',
  rhcp: 'RHCP',
  lhcp: 'LHCP',
};

const PATTERN_DEPTH_DB = 30;
const HIGHEST_AXIAL_RATIO_DB = 30;
/** A wave is commonly called circular below this. */
const CIRCULAR_DB = 3;
/** Beyond this an axial ratio is rounding error about a linear wave. */
const LINEAR_DB = 80;

function observedLine(
  driven: DrivenResult,
  name: string,
  pen: Pen,
  read: (observation: Observation) => number | null,
): Line {
  return lineThrough(name, pen, pointsOf(driven.frequenciesHz, driven.observation, read));
}

function levelIn(
  polarisation: Polarisation,
  figure: 'directivity' | 'gain' | 'realisedGain',
): (observation: Observation) => number | null {
  return (observation) => {
    const whole = observation[figure];
    if (whole === null) return null;
    const share =
      observation.directivity > 0 ? powerIn(observation.field, polarisation) / observation.directivity : 0;
    return decibels(whole * share);
  };
}

/** Below this nothing is radiated but rounding error. */
const SILENT_DBI = -100;

function patternChart(name: string, axisName: string, lines: readonly Line[]): Chart {
  const isSilent = lines.every(({ points }) =>
    points.every(({ value }) => value === null || value < SILENT_DBI),
  );
  return {
    name,
    axis: decibelAxis(axisName, 'dBi', lines, PATTERN_DEPTH_DB, ...(isSilent ? [0] : [])),
    lines,
    note: isSilent ? 'A null: change the direction under Observation' : undefined,
  };
}

export function gainChart(driven: DrivenResult, polarisation: Polarisation): Chart {
  const lines = [observedLine(driven, 'Directivity', { colour: INK }, levelIn(polarisation, 'directivity'))];
  if (driven.excitedBy !== 'ports') return patternChart('Directivity', 'Directivity', lines);
  return patternChart('Directivity and gain', 'Directivity, gain', [
    ...lines,
    observedLine(driven, 'Gain', { colour: modeColour(2), dash: 'dash' }, levelIn(polarisation, 'gain')),
    observedLine(driven, 'Realised gain', { colour: modeColour(1) }, levelIn(polarisation, 'realisedGain')),
  ]);
}

export function polarisationChart(
  driven: DrivenResult,
  [first, second]: readonly [Polarisation, Polarisation],
): Chart {
  const line = (part: Polarisation, pen: Pen): Line =>
    observedLine(driven, POLARISATION_NAMES[part], pen, levelIn(part, 'directivity'));
  return patternChart('Directivity by polarisation', 'D', [
    line('total', { colour: INK, dash: 'dot' }),
    line(first, { colour: modeColour(1) }),
    line(second, { colour: modeColour(2), dash: 'dash' }),
  ]);
}

export function axialRatioChart(driven: DrivenResult): Chart {
  const line = observedLine(driven, 'Axial ratio', { colour: INK }, ({ field, directivity }) =>
    decibels(directivity) < SILENT_DBI ? null : Math.min(2 * LINEAR_DB, decibels(axialRatio(field) ** 2)),
  );
  const format = (value: number): string => (value > LINEAR_DB ? '∞ (linear)' : formatDecibels(value));
  const isOffScale = line.points.every(({ value }) => value === null || value > HIGHEST_AXIAL_RATIO_DB);
  return {
    name: 'Axial ratio',
    axis: linearAxis('AR', [0, HIGHEST_AXIAL_RATIO_DB], format, { unit: 'dB' }),
    lines: [line],
    levels: [CIRCULAR_DB],
    note: isOffScale ? 'Axial ratio off the scale' : undefined,
  };
}

function powerLine(
  driven: DrivenResult,
  name: string,
  pen: Pen,
  read: (budget: PowerBudget) => number | null,
): Line {
  return lineThrough(name, pen, pointsOf(driven.frequenciesHz, driven.power, read));
}

export function efficiencyChart(driven: DrivenResult): Chart {
  const lines = [
    powerLine(driven, 'Radiation', { colour: INK }, radiationEfficiency),
    powerLine(driven, 'Total, with mismatch', { colour: modeColour(1) }, totalEfficiency),
  ];
  return { name: 'Efficiency', axis: percentAxis('Efficiency', lines), lines };
}

const SINKS: readonly (readonly [name: string, pen: Pen, watts: (budget: PowerBudget) => number])[] = [
  ['Radiated', { colour: INK }, ({ radiated }) => radiated],
  ['Reflected', { colour: MUTED, dash: 'dash' }, ({ available, input }) => available - input],
  ['Metal', { colour: modeColour(2) }, ({ inMetal }) => inMetal],
  ['Loads', { colour: modeColour(3) }, ({ inLoads }) => inLoads],
  ['Terminations', { colour: modeColour(4) }, ({ inTerminations }) => inTerminations],
  ['Network', { colour: modeColour(5) }, ({ inNetwork }) => inNetwork],
];

/** Sinks that take nothing are left out. */
export function budgetChart(driven: DrivenResult): Chart {
  const lines = SINKS.map(([name, pen, watts]) =>
    powerLine(driven, name, pen, (budget) =>
      budget.available > 0 ? watts(budget) / budget.available : null,
    ),
  ).filter(({ points }) => points.some(({ value }) => Math.abs(value ?? 0) > 1e-9));
  return { name: 'Power budget', axis: percentAxis('Of available power', lines), lines };
}

export function crossSectionChart(
  { frequenciesHz, crossSection }: DrivenResult,
  scale: 'linear' | 'decibels',
): Chart {
  const read = scale === 'linear' ? (area: number): number => area : decibels;
  const lines = [
    lineThrough('Monostatic σ', { colour: INK }, pointsOf(frequenciesHz, crossSection ?? [], read)),
  ];
  const axis = scale === 'linear' ? plainAxis('σ', 'm²', lines) : decibelAxis('σ', 'dBsm', lines, 50);
  return { name: 'Radar cross-section', axis, lines };
}
