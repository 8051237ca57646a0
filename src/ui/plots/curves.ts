/** Turns a mode's eigenvalues into the lines of the three plots. */
import { clamp } from '../../math/scalars.ts';
import { characteristicAngleDeg, modalSignificance } from '../../solver/modal-quantities.ts';
import type { CurvePoint, ListedMode } from '../modes/identities.ts';
import { formatAngle, formatEigenvalue, formatSignificance } from '../modes/mode-format.ts';
import type { Axis } from './chart.ts';

export type QuantityId = 'angle' | 'significance' | 'eigenvalue';

export interface Quantity extends Axis {
  readonly name: string;
}

/** λ spans many decades of both signs; asinh is linear near 0 and logarithmic beyond ±1. */
function compress(eigenvalue: number): number {
  return Math.asinh(clamp(eigenvalue, -1e5, 1e5));
}

export const quantities: Readonly<Record<QuantityId, Quantity>> = {
  angle: {
    name: 'Angle',
    title: 'Angle α (°)',
    height: characteristicAngleDeg,
    range: [85, 275],
    ticks: [90, 135, 180, 225, 270].map((height) => ({ height, text: String(height) })),
    format: formatAngle,
  },
  significance: {
    name: 'Significance',
    title: 'Significance',
    height: modalSignificance,
    range: [-0.03, 1.06],
    ticks: [0, 0.25, 0.5, 0.75, 1].map((height) => ({ height, text: String(height) })),
    format: formatSignificance,
  },
  eigenvalue: {
    name: 'Eigenvalue',
    title: 'Eigenvalue λ',
    height: compress,
    range: [compress(-200), compress(200)],
    ticks: [-100, -10, -2, 0, 2, 10, 100].map((value) => ({
      height: compress(value),
      text: String(value).replace('-', '−'),
    })),
    format: formatEigenvalue,
  },
};

export const quantityIds: readonly QuantityId[] = ['angle', 'significance', 'eigenvalue'];

/** Where λ changes sign by way of ±∞ rather than 0, or null. 1/λ is smooth there. */
function poleBetween(before: CurvePoint, after: CurvePoint): number | null {
  if (before.eigenvalue === null || after.eigenvalue === null) return null;
  // λ₁λ₂ < −1 means the angles lie over 90° apart, so the way round through 90° ≡ 270° is the shorter.
  if (before.eigenvalue * after.eigenvalue >= -1) return null;
  const share = after.eigenvalue / (after.eigenvalue - before.eigenvalue);
  return before.frequencyHz + share * (after.frequencyHz - before.frequencyHz);
}

/** The curve with its resonances put in, so that steep ones reach λ = 0, and cut at each pole. */
export function drawnCurve(mode: Pick<ListedMode, 'curve' | 'resonances'>): CurvePoint[] {
  const zeros = mode.resonances.map(({ frequencyHz }) => ({ frequencyHz, eigenvalue: 0 }));
  const points = [...mode.curve, ...zeros].toSorted((a, b) => a.frequencyHz - b.frequencyHz);
  return points.flatMap((point, index) => {
    const frequencyHz = index > 0 ? poleBetween(points[index - 1], point) : null;
    if (frequencyHz === null) return [point];
    const beyond = (point.eigenvalue ?? 0) * Infinity;
    return [...[-beyond, null, beyond].map((eigenvalue) => ({ frequencyHz, eigenvalue })), point];
  });
}

/** λ on a drawn curve, linear in angle between its points. Null where the curve has a gap. */
export function eigenvalueAt(curve: readonly CurvePoint[], frequencyHz: number): number | null {
  const index = curve.findIndex((point) => point.frequencyHz >= frequencyHz);
  if (index < 0) return null;
  const after = curve[index];
  if (after.frequencyHz === frequencyHz) return after.eigenvalue;
  const before = curve[index - 1];
  if (index === 0 || before.eigenvalue === null || after.eigenvalue === null) return null;
  const share = (frequencyHz - before.frequencyHz) / (after.frequencyHz - before.frequencyHz);
  return Math.tan((1 - share) * Math.atan(before.eigenvalue) + share * Math.atan(after.eigenvalue));
}
