/** What a curve does near 180°. All frequencies here are wavenumbers. */
import { toRadians } from '../../math/angles.ts';
import { bisect, sum } from '../../math/scalars.ts';
import { eigenvalueAt, isResonantAt, type Curve } from './follow.ts';

export interface CurveResonance {
  readonly k: number;
  readonly q: number;
  readonly halfPower: readonly [number | null, number | null];
}

/** A crossing flatter than 0.05° per 1 % of frequency moves a long way with the mesh, so it is not listed. */
const LEAST_Q = toRadians(0.05) / 0.02;
/** A curve is near resonance while it stays within 2° of 180°, over at least this much of ln k. */
const NEAR = Math.tan(toRadians(2));
const SHORTEST_STAY = 0.05;

/** Where |λ| passes `level` between a station and the next, by a cubic through the stations around them. */
function crossingAfter(curve: Curve, index: number, level: number): number {
  const { stations } = curve;
  const width = stations[index + 1].k - stations[index].k;
  const points = [index - 1, index, index + 1, index + 2].flatMap((i) => {
    const value = eigenvalueAt(curve, i);
    const isInner = i === index || i === index + 1;
    if (value === null) return [];
    const gap = Math.abs(stations[i].k - stations[i < index ? index : index + 1].k);
    return isInner || (gap > width / 20 && Math.abs(value) < 4) ? [{ k: stations[i].k, value }] : [];
  });
  const lagrangeTerm = (own: (typeof points)[number], k: number): number =>
    points.reduce((term, at) => (at === own ? term : (term * (k - at.k)) / (own.k - at.k)), own.value);
  const isInside = (k: number): boolean => Math.abs(sum(points.map((own) => lagrangeTerm(own, k)))) < level;
  const startsInside = isInside(stations[index].k);
  return bisect((k) => isInside(k) !== startsInside, stations[index].k, stations[index + 1].k);
}

/** Walks from a station to where |λ| first reaches `level`; null if the curve or the band ends first. */
function edgeFrom(curve: Curve, start: number, direction: 1 | -1, level: number): number | null {
  for (let i = start + direction; ; i += direction) {
    const value = eigenvalueAt(curve, i);
    if (value === null) return null;
    if (Math.abs(value) >= level) return crossingAfter(curve, direction > 0 ? i - 1 : i, level);
  }
}

export function resonancesOf(curve: Curve): CurveResonance[] {
  return curve.stations.flatMap(({ k, root }, index) => {
    if (!root || root.q < LEAST_Q || !isResonantAt(curve, index)) return [];
    return [
      { k, q: root.q, halfPower: [edgeFrom(curve, index, -1, 1), edgeFrom(curve, index, 1, 1)] as const },
    ];
  });
}

/** For a curve with no listed resonance, the start of its first long stay near 180°. */
export function nearResonanceFrom(curve: Curve): number | null {
  const { stations } = curve;
  if (resonancesOf(curve).length > 0) return null;
  const isNear = (i: number): boolean => Math.abs(eigenvalueAt(curve, i) ?? Infinity) < NEAR;
  for (const index of stations.keys()) {
    if (!isNear(index) || isNear(index - 1)) continue;
    const from = edgeFrom(curve, index, -1, NEAR) ?? stations[index].k;
    const to = edgeFrom(curve, index, 1, NEAR) ?? stations[stations.length - 1].k;
    if (Math.log(to / from) >= SHORTEST_STAY) return from;
  }
  return null;
}
