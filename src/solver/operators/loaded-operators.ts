/** Operators with the loads' reactances in X, where they move the modes. */
import { FREE_SPACE_IMPEDANCE } from '../../design/constants.ts';
import { clamp } from '../../math/scalars.ts';
import type { Inertia } from '../linear/factorisation.ts';
import { multiplyAdd, scaleColumns, type HeapMatrix, type Matrix } from '../linear/matrix.ts';
import { frequencyOf } from '../model/frame.ts';
import { impedanceOf } from '../network/circuit.ts';
import type { Attachments } from './attachments.ts';
import type { Operators } from './operators.ts';

/** In ohms. A larger reactance is as open a circuit, and would only drown the rest of X in its rounding. */
const OPEN_CIRCUIT = 1e9;

/** target += Σ reactance·left·rightᵀ over the sites, which are the columns of both. */
export function addLoads(
  target: HeapMatrix,
  left: Matrix,
  right: Matrix,
  reactances: readonly number[],
  upperOnly: boolean = false,
): void {
  if (reactances.every((reactance) => reactance === 0)) return;
  const scaled = { ...left, data: left.data.slice() };
  scaleColumns(scaled, reactances);
  multiplyAdd(target, scaled, right, { transposeB: true, upperOnly });
}

export class LoadedOperators implements Operators {
  constructor(
    readonly bare: Operators,
    readonly attachments: Attachments,
  ) {}

  /** At each site, in units of the impedance of free space. */
  reactances(k: number): number[] {
    const { frame, circuits } = this.attachments;
    return circuits.map((circuit) => {
      const ohms = circuit ? impedanceOf(circuit, frequencyOf(frame, k)).im : 0;
      return clamp(ohms, -OPEN_CIRCUIT, OPEN_CIRCUIT) / FREE_SPACE_IMPEDANCE;
    });
  }

  sizeOf(symmetryClass: number): number {
    return this.bare.sizeOf(symmetryClass);
  }

  fillReactance(k: number, classes: readonly number[], targets: readonly HeapMatrix[]): void {
    this.bare.fillReactance(k, classes, targets);
    const reactances = this.reactances(k);
    targets.forEach((target, i) =>
      addLoads(target, this.sites(classes[i]), this.sites(classes[i]), reactances, true),
    );
  }

  radiation(k: number, classes: readonly number[], order: number): HeapMatrix[] {
    return this.bare.radiation(k, classes, order);
  }

  sites(symmetryClass: number): Matrix {
    return this.bare.sites(symmetryClass);
  }

  metalResistance(symmetryClass: number): HeapMatrix {
    return this.bare.metalResistance(symmetryClass);
  }

  /** A lossless parallel LC jumps from +∞ to −∞, which turns an eigenvalue of X negative with no resonance. */
  withoutPoles(inertia: Inertia, k: number, symmetryClass: number): Inertia {
    let { negatives, logDeterminant } = inertia;
    const omega = 2 * Math.PI * frequencyOf(this.attachments.frame, k);
    this.attachments.circuits.forEach((circuit, site) => {
      if (circuit?.kind !== 'parallel' || circuit.resistance !== null) return;
      const { columns, data } = this.sites(symmetryClass);
      if (!data.some((x, at) => at % columns === site && x !== 0)) return;
      const denominator = 1 - omega * omega * (circuit.inductance ?? 0) * (circuit.capacitance ?? 0);
      if (denominator < 0) negatives--;
      logDeterminant += Math.log(Math.abs(denominator) || Number.EPSILON);
    });
    return { negatives, logDeterminant };
  }
}
