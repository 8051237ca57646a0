/** Tests for a step of a curve, from station `index` to the next, that should be halved. */
import { toRadians } from '../../math/angles.ts';
import { angleBetween, neighboursIn } from '../modes/match.ts';
import { eigenvalueAt, isResonantAt, overlapBetween, type Curve } from './follow.ts';

/** A step is halved if a reported curve turns by more than this, or if more of its pattern goes to other modes. */
export const LARGEST_TURN = toRadians(12);
const LARGEST_LEAK = 0.1;
/** In ln k, the steps that are halved no further for a leak, a turn and a dip. */
const SHORTEST_FOR_LEAK = 2e-4;
const SHORTEST_FOR_TURN = 1e-9;
const SHORTEST_FOR_DIP = 5e-3;
/** Every mode below this |λ| is followed, and as many at each frequency as there are at the top of the band. */
export const REACH = 30;

export function isUnclear(curve: Curve, index: number): boolean {
  const { stations, steps } = curve;
  const [before, after] = [steps[index], steps[index + 1]];
  const [low, high] = [eigenvalueAt(curve, index), eigenvalueAt(curve, index + 1)];
  const width = Math.log(stations[index + 1].k / stations[index].k);
  if (!before || !after || low === null || high === null) {
    return width > SHORTEST_FOR_LEAK && Math.abs(low ?? high ?? Infinity) < REACH / 2;
  }
  if (width > SHORTEST_FOR_TURN && angleBetween(low, high) > LARGEST_TURN) return true;
  if (width < SHORTEST_FOR_LEAK) return false;
  // Modes within the narrow gap of the curve at either end may mix with it freely.
  const { rows, columns, data } = overlapBetween(stations[index], stations[index + 1]);
  const [closeBefore, closeAfter] = [
    neighboursIn(stations[index].modes).close[before.mode],
    neighboursIn(stations[index + 1].modes).close[after.mode],
  ];
  let [forward, backward] = [0, 0];
  for (let j = 0; j < columns; j++)
    if (!closeAfter.includes(j)) forward += data[before.mode * columns + j] ** 2;
  if (forward <= LARGEST_LEAK) return false;
  for (let i = 0; i < rows; i++)
    if (!closeBefore.includes(i)) backward += data[i * columns + after.mode] ** 2;
  return backward > LARGEST_LEAK;
}

/**
 * Two roots of opposite direction in one step leave the inertia unchanged. One of them is then a gentle
 * crossing, which shows as a change of sign, or as a curve bent enough to dip through zero and back.
 */
export function hidesRoot(curve: Curve, index: number): boolean {
  const { stations } = curve;
  const [low, high] = [eigenvalueAt(curve, index), eigenvalueAt(curve, index + 1)];
  if (low === null || high === null || Math.abs(low * high) > 1) return false;
  const width = stations[index + 1].k - stations[index].k;
  if (width < SHORTEST_FOR_LEAK * stations[index].k) return false;
  if (isResonantAt(curve, index) || isResonantAt(curve, index + 1)) return false;
  if (low * high < 0) return true;
  if (width < SHORTEST_FOR_DIP * stations[index].k) return false;
  return [index - 1, index + 2].some((third) => {
    const value = eigenvalueAt(curve, third);
    if (value === null || Math.abs(value) > 1) return false;
    const [fromLow, fromHigh] = [index, index + 1].map((i) => stations[third].k - stations[i].k);
    const curvature = ((value - high) / fromHigh - (high - low) / width) / fromLow;
    return (
      Math.sign(low) * curvature * width * width >
      (Math.sqrt(Math.abs(low)) + Math.sqrt(Math.abs(high))) ** 2 / 2
    );
  });
}
