/** What a study can show: curves against frequency, and figures that are one number a point. */
import { fixed, significant, unitFor, withUnit } from '../../../math/format.ts';
import type { Span } from '../../../math/span.ts';
import { characteristicAngleDeg, modalSignificance } from '../../../solver/modal-quantities.ts';
import { extremeWithin } from '../../../solver/network/trace.ts';
import type { FigureId, Subject, TraceId } from '../../../synthesis/study/traces.ts';
import { decibelAxis, linearAxis, peakedAxis, percentAxis } from '../../charts/axes.ts';
import type { Axis, Line } from '../../charts/model.ts';
import { quantities as modal } from '../../plots/curves.ts';

interface Named {
  readonly name: string;
  /** Of the exported values. */
  readonly unit: string;
}

export interface CurveQuantity extends Named {
  readonly trace: TraceId;
  readonly axis: (lines: readonly Line[]) => Axis;
  /** Turns a value of the trace into the exported one. */
  readonly exported?: (value: number) => number;
}

export interface FigureQuantity extends Named {
  /** Null where the subject has none at this point, and undefined where it can have none. */
  readonly figure: (subject: Subject, span: Span) => number | null | undefined;
  readonly usesSpan?: boolean;
}

export type Quantity = CurveQuantity | FigureQuantity;

const DEPTH_DB = 40;
const inPercent = (share: number): number => 100 * share;

function levels(name: string, trace: TraceId, unit: string, ...included: number[]): CurveQuantity {
  return { name, unit, trace, axis: (lines) => decibelAxis(name, unit, lines, DEPTH_DB, ...included) };
}

function shares(name: string, trace: TraceId): CurveQuantity {
  return { name, unit: '%', trace, exported: inPercent, axis: (lines) => percentAxis(name, lines) };
}

function ohms(name: string, trace: TraceId): CurveQuantity {
  return { name, unit: 'Ω', trace, axis: (lines) => peakedAxis(name, 'Ω', lines) };
}

function kept(name: string, unit: string, id: FigureId, factor: number = 1): FigureQuantity {
  const figure: FigureQuantity['figure'] = ({ figures }) => {
    const value = figures[id];
    return value === undefined ? (id in figures ? null : undefined) : factor * value;
  };
  return { name, unit, figure };
}

function extreme(
  name: string,
  unit: string,
  id: TraceId,
  which: 'least' | 'most',
  convert?: (value: number) => number,
): FigureQuantity {
  const figure: FigureQuantity['figure'] = ({ traces: { [id]: trace } }, span) => {
    if (!trace) return undefined;
    const converted = convert
      ? { ...trace, values: trace.values.map((value) => (value === null ? null : convert(value))) }
      : trace;
    return extremeWithin(converted, span, which)?.value ?? null;
  };
  return { name, unit, figure, usesSpan: true };
}

const CORRELATION_AXIS = linearAxis('Envelope correlation', [0, 1], (value) => fixed(value, 3));

export const QUANTITIES: Readonly<Record<string, Quantity>> = {
  angle: {
    name: 'Angle',
    unit: 'deg',
    trace: 'eigenvalue',
    axis: () => modal.angle.axis,
    exported: characteristicAngleDeg,
  },
  significance: {
    name: 'Significance',
    unit: '',
    trace: 'eigenvalue',
    axis: () => modal.significance.axis,
    exported: modalSignificance,
  },
  eigenvalue: { name: 'Eigenvalue', unit: '', trace: 'eigenvalue', axis: () => modal.eigenvalue.axis },
  share: shares('Share of power', 'share'),
  reflection: levels('Reflection |Γ|', 'reflection', 'dB', 0, -20),
  resistance: ohms('Resistance', 'resistance'),
  reactance: ohms('Reactance', 'reactance'),
  coupling: levels('Coupling |S|', 'coupling', 'dB', 0),
  correlation: { name: 'Envelope correlation', unit: '', trace: 'correlation', axis: () => CORRELATION_AXIS },
  gain: levels('Realised gain', 'gain', 'dBi'),
  efficiency: shares('Total efficiency', 'efficiency'),
  resonance: kept('First resonance', 'Hz', 'resonance'),
  q: kept('Modal Q', '', 'q'),
  halfPower: kept('Half-power bandwidth', '%', 'halfPower', 100),
  leastSignificance: extreme('Least significance', '', 'eigenvalue', 'least', modalSignificance),
  leastShare: extreme('Least share of power', '%', 'share', 'least', inPercent),
  portResonance: kept('Port resonance', 'Hz', 'portResonance'),
  worstMatch: extreme('Worst match', 'dB', 'reflection', 'most'),
  bestMatch: extreme('Best match', 'dB', 'reflection', 'least'),
  matched10: kept('Bandwidth to −10 dB', 'Hz', 'matched10'),
  matched6: kept('Bandwidth to −6 dB', 'Hz', 'matched6'),
  worstCoupling: extreme('Worst coupling', 'dB', 'coupling', 'most'),
};

export function appliesTo(quantity: Quantity, subject: Subject, span: Span): boolean {
  return 'trace' in quantity
    ? quantity.trace in subject.traces
    : quantity.figure(subject, span) !== undefined;
}

export function figureText({ unit }: Named, value: number): string {
  return unit === 'Hz'
    ? withUnit(value, 'Hz', value === 0 ? 1 : 4)
    : `${significant(value, 3)} ${unit}`.trim();
}

/** Of the values' size: an axis no shorter than this does not blow rounding errors up into a trend. */
const LEAST_EXTENT = 0.01;

export function figureAxis(quantity: FigureQuantity, values: readonly number[]): Axis {
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const margin = Math.max(0, LEAST_EXTENT * Math.abs(most) - (most - least)) / 2;
  const { symbol, size } = quantity.unit === 'Hz' ? unitFor(most, 'Hz') : { symbol: quantity.unit, size: 1 };
  const title = symbol ? `${quantity.name} (${symbol})` : quantity.name;
  return linearAxis(title, [least - margin, most + margin], (value) => figureText(quantity, value), {
    unitSize: size,
  });
}
