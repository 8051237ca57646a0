/** What follows from a pair of radial functions, in any coordinates. The time factor is e^{+jωt}. */
import type { Complex } from '../math/complex.ts';
import { sum } from '../math/scalars.ts';
import type { RadialPair } from './bessel.ts';
import type { Sloped } from './numerics.ts';

export type WaveKind = 'TM' | 'TE';

/** Even goes with cos mφ or Se, odd with sin mφ or So. */
export type Parity = 'even' | 'odd';

/** cos mφ or sin mφ. */
export function harmonic(parity: Parity, m: number, phi: number): Sloped {
  const [cosine, sine] = [Math.cos(m * phi), Math.sin(m * phi)];
  return parity === 'even' ? { value: cosine, slope: -m * sine } : { value: sine, slope: m * cosine };
}

export function wronskian({ first, second }: RadialPair): number {
  return first.value * second.slope - second.value * first.slope;
}

/** j·R′/R for the outgoing wave R = first − j·second. */
export function outgoingRatio(pair: RadialPair): Complex {
  const { first, second } = pair;
  const square = first.value ** 2 + second.value ** 2;
  return {
    re: wronskian(pair) / square,
    im: (first.value * first.slope + second.value * second.slope) / square,
  };
}

/** The characteristic value of a conductor on which the wave's `vanishing` part is zero. */
export function characteristicValue({ first, second }: RadialPair, vanishing: keyof Sloped): number {
  return -second[vanishing] / first[vanishing];
}

/** The components of a face's current, by the angle along that face. */
type FaceCurrent = (angle: number) => readonly number[];

/** Σ|J₁ + J₂| / Σ(|J₁| + |J₂|) over three places: 1 where two faces carry the same current, and 0 where they cancel. */
export function netShare(front: FaceCurrent, back: FaceCurrent): number {
  const [first, second] = [front, back].map((face) => [0.4, 0.8, 1.2].flatMap((angle) => face(angle)));
  return sum(first.map((part, i) => Math.abs(part + second[i]))) / sum([...first, ...second].map(Math.abs));
}
