/** The parts of a far field, with exp(+jωt) and the IEEE sense of rotation. */
import type { FarField, Phasors } from './driven-results.ts';

export type Polarisation = 'total' | 'theta' | 'phi' | 'rhcp' | 'lhcp';

export function farFieldAt({ re, im }: Phasors, direction: number): FarField {
  const [theta, phi] = [2 * direction, 2 * direction + 1];
  return [
    { re: re[theta], im: im[theta] },
    { re: re[phi], im: im[phi] },
  ];
}

/** |E|² in one polarisation. A right-hand wave is θ̂ − jφ̂. */
export function powerIn([theta, phi]: FarField, polarisation: Polarisation): number {
  const [alongTheta, alongPhi] = [theta.re ** 2 + theta.im ** 2, phi.re ** 2 + phi.im ** 2];
  if (polarisation === 'theta') return alongTheta;
  if (polarisation === 'phi') return alongPhi;
  if (polarisation === 'total') return alongTheta + alongPhi;
  const sense = polarisation === 'rhcp' ? 1 : -1;
  return ((theta.re - sense * phi.im) ** 2 + (theta.im + sense * phi.re) ** 2) / 2;
}

/** Major over minor axis: 1 for a circular wave and infinite for a linear one. */
export function axialRatio(field: FarField): number {
  const [right, left] = [Math.sqrt(powerIn(field, 'rhcp')), Math.sqrt(powerIn(field, 'lhcp'))];
  return right === left ? Infinity : (right + left) / Math.abs(right - left);
}
