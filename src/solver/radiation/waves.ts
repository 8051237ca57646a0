/** Which spherical waves a class radiates, and how many are needed. */
import type { Model } from '../model/model.ts';

/** Radiation that may be left out: in all, and relative to the strongest mode's where high modes are asked for. */
const NEGLIGIBLE_RADIATION = 1e-6;
const BELOW_THE_FLOOR = 1e-15;

/** Room for TE cos, TE sin, TM cos and TM sin of every harmonic, as the kernels lay them out. */
export function waveLineLength(order: number): number {
  return 2 * (order + 1) * (order + 2);
}

export interface Waves {
  /** Places in a kernel's line. They rise with the order, so a lower order is a prefix of the list. */
  readonly places: readonly number[];
  readonly orders: readonly number[];
}

function isTransverseMagnetic(place: number): boolean {
  return (place & 2) !== 0;
}

function listWaves(model: Model, parity: number, order: number): Waves {
  const places: number[] = [];
  const orders: number[] = [];
  for (let l = 1; l <= order; l++) {
    for (let m = 0; m <= l; m++) {
      for (const kind of m === 0 ? [2, 0] : [2, 3, 0, 1]) {
        // A TM wave has its harmonic's parity under each mirror, and a TE wave the opposite.
        const sine = kind & 1;
        const isOdd = (axis: number): number =>
          ([m + sine, sine, l - m][axis] + (isTransverseMagnetic(kind) ? 0 : 1)) & 1;
        if (model.flatAxis !== null && isOdd(model.flatAxis)) continue;
        if (model.sector.mirrors.some((axis, bit) => isOdd(axis) !== ((parity >> bit) & 1))) continue;
        places.push(waveLineLength(l - 1) + 4 * m + kind);
        orders.push(l);
      }
    }
  }
  return { places, orders };
}

const wavesListed = new Map<string, Waves>();

export function wavesOfClass(model: Model, symmetryClass: number, order: number): Waves {
  const { parity } = model.classes[symmetryClass];
  const key = `${model.sector.mirrors.join('')} ${model.flatAxis} ${parity} ${order}`;
  const waves = wavesListed.get(key) ?? listWaves(model, parity, order);
  wavesListed.set(key, waves);
  return waves;
}

/** The factors that the kernel leaves out: k·kˡ/((2l + 1)!!·√(l(l + 1))) for TE, and one k less for TM. */
export function waveFactors({ places, orders }: Waves, k: number): Float64Array {
  const factors = new Float64Array(places.length);
  for (let i = 0, l = 0, power = 1; i < places.length; i++) {
    while (l < orders[i]) power *= k / (2 * ++l + 1);
    factors[i] = (isTransverseMagnetic(places[i]) ? power : power * k) / Math.sqrt(l * (l + 1));
  }
  return factors;
}

/**
 * The highest order that matters at ka = k. No body radiates order l more strongly than its enclosing sphere,
 * whose 1/|λ| is about k²ˡ⁺¹/((2l + 1)!!·(2l − 1)!!). A thin body's mode n is of order n, so that many are
 * kept unless they lie below the numeric floor.
 */
export function waveOrder(k: number, modeCount: number): number {
  const strongest = Math.min(1, k ** 3 / 3);
  let order = 1;
  for (let next = k ** 5 / 45; ; next *= (k * k) / ((2 * order + 1) * (2 * order + 3))) {
    const enough = order >= modeCount + 3 ? NEGLIGIBLE_RADIATION : BELOW_THE_FLOOR;
    if (order > k && next < enough * strongest) return order;
    order++;
  }
}
