/** Numbers the curves, and carries numbers and signs over from a slightly different body. */
import { rounded } from '../../math/format.ts';
import type { Vec3 } from '../../math/vec3.ts';
import type { PlacedMode } from '../driven/combine.ts';
import { bestAssignment } from '../linear/assignment.ts';
import { rowsOf, zeros, type Matrix } from '../linear/matrix.ts';
import { frequencyOf, wavenumberOf } from '../model/frame.ts';
import type { Model } from '../model/model.ts';
import { blendRows, overlapOf, type Blend } from '../modes/match.ts';
import { farFields } from '../radiation/far-field.ts';
import { waveOrder } from '../radiation/waves.ts';
import { eigenvalueAt, nearestStation, type Curve } from './follow.ts';

export interface Identity {
  readonly id: number;
  /** Multiplies the curve's own currents. */
  readonly sign: 1 | -1;
  /** The combination of its degenerate set that the curve stands for, where a name asks for one. */
  readonly mix?: ReadonlyMap<Curve, number>;
}

/** The curves of one analysis. */
export interface Family {
  readonly model: Model;
  readonly modeCount: number;
  readonly identities: ReadonlyMap<Curve, Identity>;
}

const DIRECTION_COUNT = 96;
const FREQUENCY_COUNT = 5;
/** Of the mean squared correlation of far fields. */
export const LEAST_LIKENESS = 0.3;

/** Spread evenly over the sphere, on a Fibonacci spiral. */
const DIRECTIONS = Array.from({ length: DIRECTION_COUNT }, (_, i): Vec3 => {
  const z = 1 - (2 * i + 1) / DIRECTION_COUNT;
  const phi = i * Math.PI * (3 - Math.sqrt(5));
  return [Math.sqrt(1 - z * z) * Math.cos(phi), Math.sqrt(1 - z * z) * Math.sin(phi), z];
});

/** Unit far fields, which compare across meshes and frames as wave coefficients do not; zero for an absent curve. */
export function signatures(
  model: Model,
  modeCount: number,
  curves: readonly Curve[],
  frequencyHz: number,
): { fields: Matrix; weights: number[] } {
  const k = wavenumberOf(model.frame, frequencyHz);
  const places = curves.map((curve) => nearestStation(curve.stations, k));
  const sources = curves.map(({ symmetryClass, stations, steps }, i) => {
    const step = steps[places[i]];
    return {
      symmetryClass,
      coefficients: step
        ? blendRows(step.remembered, stations[places[i]].modes.patterns)
        : new Float64Array(0),
    };
  });
  const order = waveOrder(Math.max(...curves.map(({ stations }, i) => stations[places[i]].k)), modeCount);
  const fields = farFields(model, sources, order, DIRECTIONS);
  for (const row of rowsOf(fields)) {
    const length = Math.sqrt(row.reduce((sum, x) => sum + x * x, 0)) || 1;
    for (let i = 0; i < row.length; i++) row[i] /= length;
  }
  return { fields, weights: curves.map((curve, i) => Number(eigenvalueAt(curve, places[i]) !== null)) };
}

export function bandOf(model: Model, [{ stations }]: readonly Curve[]): number[] {
  return [stations[0].k, stations[stations.length - 1].k].map((k) => frequencyOf(model.frame, k));
}

/** The identities that these curves inherit from an earlier analysis. */
export function inheritIdentities(
  previous: Family,
  model: Model,
  modeCount: number,
  curves: readonly Curve[],
): Map<Curve, Identity> {
  const inherited = new Map<Curve, Identity>();
  const earlier = [...previous.identities.keys()];
  if (earlier.length === 0 || curves.length === 0) return inherited;
  const [[oldFrom, oldTo], [newFrom, newTo]] = [bandOf(previous.model, earlier), bandOf(model, curves)];
  const [from, to] = [Math.max(oldFrom, newFrom), Math.min(oldTo, newTo)];

  const likeness = zeros(earlier.length, curves.length);
  const agreement = zeros(earlier.length, curves.length);
  const compared = earlier.map(() => 0);
  for (let i = 0; i < FREQUENCY_COUNT; i++) {
    const frequencyHz = from * (to / from) ** ((i + 0.5) / FREQUENCY_COUNT);
    const old = signatures(previous.model, previous.modeCount, earlier, frequencyHz);
    old.weights.forEach((weight, row) => (compared[row] += weight));
    overlapOf(old.fields, signatures(model, modeCount, curves, frequencyHz).fields).data.forEach(
      (correlation, at) => {
        likeness.data[at] += correlation * correlation;
        agreement.data[at] += correlation;
      },
    );
  }
  const matches = bestAssignment(likeness);
  [...previous.identities.values()].forEach(({ id, sign }, row) => {
    const at = row * curves.length + matches[row];
    if (matches[row] < 0 || likeness.data[at] <= LEAST_LIKENESS * compared[row]) return;
    inherited.set(curves[matches[row]], { id, sign: agreement.data[at] * sign < 0 ? -1 : 1 });
  });
  return inherited;
}

/** Gives the curves that lack one the lowest free numbers, the most significant at the foot of the band first. */
export function numberCurves(
  identities: Map<Curve, Identity>,
  curves: Iterable<Curve>,
  reserved: Iterable<number>,
): void {
  const used = new Set([...reserved, ...[...identities.values()].map(({ id }) => id)]);
  const keyed = [...curves]
    .filter((curve) => !identities.has(curve))
    .map((curve) => {
      const first = curve.steps.findIndex(Boolean);
      // Rounding lets the class, not the last digits, order a degenerate set.
      const size = rounded(Math.abs(eigenvalueAt(curve, first) ?? Infinity), 5);
      return { curve, start: curve.stations[first].k, size };
    })
    .sort((a, b) => a.start - b.start || a.size - b.size || a.curve.symmetryClass - b.curve.symmetryClass);
  let id = 0;
  for (const { curve } of keyed) {
    do id++;
    while (used.has(id));
    identities.set(curve, { id, sign: 1 });
  }
}

/** The curve's own shape if a member of its set is too weak to have been found. */
function mixed(
  own: Blend,
  mix: Identity['mix'],
  found: ReadonlyMap<Curve, { readonly shape: Blend }>,
): Blend {
  if (!mix) return own;
  const sums = new Map<number, number>();
  for (const [member, share] of mix) {
    const shape = found.get(member)?.shape;
    if (!shape) return own;
    shape.modes.forEach((mode, i) => sums.set(mode, (sums.get(mode) ?? 0) + share * shape.weights[i]));
  }
  return { modes: [...sums.keys()], weights: [...sums.values()] };
}

/** The numbered curves among those found at a frequency, each with its sign applied. */
export function placeModes(
  identities: ReadonlyMap<Curve, Identity>,
  ids: ReadonlySet<number>,
  found: ReadonlyMap<Curve, { readonly shape: Blend }>,
): PlacedMode[] {
  return [...found].flatMap(([curve, place]) => {
    const identity = identities.get(curve);
    if (!identity || !ids.has(identity.id)) return [];
    const shape = mixed(place.shape, identity.mix, found);
    const weights = shape.weights.map((weight) => identity.sign * weight);
    return [{ id: identity.id, symmetryClass: curve.symmetryClass, shape: { modes: shape.modes, weights } }];
  });
}
