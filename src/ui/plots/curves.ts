/** Turns a mode's eigenvalues into the lines of the three plots. */
import { characteristicAngleDeg, modalSignificance } from '../../solver/modal-quantities.ts';
import { interpolate, linearly, type Blend } from '../charts/lines.ts';
import type { Axis, Line } from '../charts/model.ts';
import type { CurvePoint, ListedMode } from '../modes/identities.ts';
import { formatAngle, formatEigenvalue, formatSignificance } from '../modes/mode-format.ts';

export type QuantityId = 'angle' | 'significance' | 'eigenvalue';

/** A line's values are eigenvalues on all three axes. */
export const quantities: Readonly<Record<QuantityId, { readonly name: string; readonly axis: Axis }>> = {
  angle: {
    name: 'Angle',
    axis: {
      name: 'Angle α',
      unit: '°',
      plotted: characteristicAngleDeg,
      range: [90, 270],
      step: 45,
      format: formatAngle,
    },
  },
  significance: {
    name: 'Significance',
    axis: {
      name: 'Significance',
      plotted: modalSignificance,
      range: [0, 1],
      step: 0.25,
      format: formatSignificance,
    },
  },
  eigenvalue: {
    name: 'Eigenvalue',
    // λ spans many decades of both signs.
    axis: {
      name: 'Eigenvalue λ',
      scale: { kind: 'asinh', knee: 1 },
      range: [-130, 130],
      format: formatEigenvalue,
    },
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

const inAngle: Blend = (from, to, share) => Math.tan(linearly(Math.atan(from), Math.atan(to), share));

/** A drawn curve as a line of λ, which is linear in angle between its points. */
export function eigenvalueLine(curve: readonly CurvePoint[]): Pick<Line, 'points' | 'valueAt'> {
  const points = curve.map(({ frequencyHz, eigenvalue }) => ({ x: frequencyHz, value: eigenvalue }));
  return { points, valueAt: (frequencyHz) => interpolate(points, frequencyHz, inAngle) };
}

/** Null where the curve has a gap. */
export function eigenvalueAt(curve: readonly CurvePoint[], frequencyHz: number): number | null {
  return eigenvalueLine(curve).valueAt(frequencyHz);
}
