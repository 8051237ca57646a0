/**
 * Resonances inside perfectly conducting walls. The wave function ψ gives H = ∇×(ûψ) for TM and E = −∇×(ûψ) for TE,
 * where û is ẑ in a box or a cylinder and r̂ in a sphere. Wavenumbers are per unit of the lengths given.
 */
import { integers } from '../math/scalars.ts';
import { besselJ, riccatiBessel } from './bessel.ts';
import { legendre } from './legendre.ts';
import { nthZero, type Sloped } from './numerics.ts';
import { harmonic, type WaveKind } from './waves.ts';

export type Triple = readonly [number, number, number];

export interface CavityMode {
  readonly kind: WaveKind;
  readonly indices: Triple;
  readonly wavenumber: number;
  /** ψ is the product of these, each a function of one coordinate. */
  readonly factors: readonly ((coordinate: number) => Sloped)[];
}

export interface Cavity {
  /** The least value of the index at `position`, given those before it. */
  readonly leastIndex: (kind: WaveKind, position: number, indices: readonly number[]) => number;
  readonly mode: (kind: WaveKind, indices: Triple) => CavityMode;
}

/** cos(kx), or sin(kx) where it must vanish on the walls. */
function standing(vanishes: boolean, k: number): (x: number) => Sloped {
  return (x) => harmonic(vanishes ? 'odd' : 'even', k, x);
}

function stretched(f: (x: number) => Sloped, k: number): (x: number) => Sloped {
  return (x) => {
    const { value, slope } = f(k * x);
    return { value, slope: k * slope };
  };
}

/** Indices m, n, p count half waves along x, y, z, which run from one corner. */
export function rectangularCavity(sides: Triple): Cavity {
  return {
    leastIndex: (kind, position, [m]) => {
      if (kind === 'TM') return position < 2 ? 1 : 0;
      return position === 2 || (position === 1 && m === 0) ? 1 : 0;
    },
    mode: (kind, indices) => {
      const parts = indices.map((index, axis) => (index * Math.PI) / sides[axis]);
      const factors = parts.map((k, axis) => standing((kind === 'TM') === axis < 2, k));
      return { kind, indices, wavenumber: Math.hypot(...parts), factors };
    },
  };
}

/** The zeros do not depend on a cavity's size, so each is searched for once. */
const knownZeros = new Map<string, number>();

function remembered(key: string, search: () => number): number {
  const zero = knownZeros.get(key) ?? search();
  knownZeros.set(key, zero);
  return zero;
}

/** The pth positive zero of Jₙ for TM, or of Jₙ′ for TE. */
export function cylinderZero(kind: WaveKind, n: number, p: number): number {
  return remembered(`cylinder ${kind} ${n} ${p}`, () =>
    nthZero((x) => besselJ(n, x)[kind === 'TM' ? 'value' : 'slope'], p, n + 0.25, 1),
  );
}

/** Indices n, p, q count turns round the axis, radial zeros and half waves along z. The factors take ρ, φ, z. */
export function circularCavity(radius: number, height: number): Cavity {
  return {
    leastIndex: (kind, position) => (position === 1 || (position === 2 && kind === 'TE') ? 1 : 0),
    mode: (kind, indices) => {
      const [n, p, q] = indices;
      const [across, along] = [cylinderZero(kind, n, p) / radius, (q * Math.PI) / height];
      const factors = [
        stretched((x) => besselJ(n, x), across),
        standing(false, n),
        standing(kind === 'TE', along),
      ];
      return { kind, indices, wavenumber: Math.hypot(across, along), factors };
    },
  };
}

/** The pth positive zero of (x·jₙ)′ for TM, or of x·jₙ for TE. */
export function sphereZero(kind: WaveKind, n: number, p: number): number {
  return remembered(`sphere ${kind} ${n} ${p}`, () =>
    nthZero((x) => riccatiBessel(n, x).first[kind === 'TM' ? 'slope' : 'value'], p, n, 1),
  );
}

/** Indices m, n, p are the order, the degree and the radial zero. The factors take r, θ, φ. */
export function sphericalCavity(radius: number): Cavity {
  return {
    leastIndex: (_, position, [m]) => [0, Math.max(1, m), 1][position],
    mode: (kind, indices) => {
      const [m, n, p] = indices;
      const wavenumber = sphereZero(kind, n, p) / radius;
      const radial = stretched((x) => riccatiBessel(n, Math.max(x, 1e-9)).first, wavenumber);
      return {
        kind,
        indices,
        wavenumber,
        factors: [radial, (theta) => legendre(m, n, theta), standing(false, m)],
      };
    },
  };
}

/** The modes with no index above `highest`, by rising frequency. */
export function cavityModes({ leastIndex, mode }: Cavity, highest: number): CavityMode[] {
  const modes: CavityMode[] = [];
  for (const kind of ['TM', 'TE'] as const) {
    const next = (...before: number[]): number[] =>
      integers(leastIndex(kind, before.length, before), highest);
    for (const i of next())
      for (const j of next(i)) for (const k of next(i, j)) modes.push(mode(kind, [i, j, k]));
  }
  return modes.sort((a, b) => a.wavenumber - b.wavenumber);
}

/** ψ, and its derivative by each of the three coordinates. */
export function waveFunction({ factors }: CavityMode, at: Triple): { value: number; slopes: Triple } {
  const [a, b, c] = factors.map((factor, axis) => factor(at[axis]));
  return {
    value: a.value * b.value * c.value,
    slopes: [a.slope * b.value * c.value, a.value * b.slope * c.value, a.value * b.value * c.slope],
  };
}
