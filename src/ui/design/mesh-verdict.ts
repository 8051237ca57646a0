import type { MeshCheck } from '../../solver/results.ts';

export interface MeshVerdict {
  readonly isSettled: boolean;
  readonly largestAngleShiftDeg: number;
  /** As a share of the frequency; null where no resonance was found on both meshes. */
  readonly largestResonanceShift: number | null;
  /** Modes and resonances that only one of the meshes has. */
  readonly unmatched: number;
}

export const SETTLED_ANGLE_DEG = 2;
export const SETTLED_RESONANCE_SHIFT = 0.01;

export function judgeMesh({ modes }: MeshCheck): MeshVerdict {
  const pairs = modes.flatMap((mode) => mode.resonances);
  const shifts = pairs.flatMap(({ coarseHz, fineHz }) =>
    coarseHz === null || fineHz === null ? [] : [Math.abs(fineHz / coarseHz - 1)],
  );
  const unmatched = pairs.length - shifts.length + modes.filter((mode) => mode.angleShiftDeg === null).length;
  const largestAngleShiftDeg = Math.max(0, ...modes.map((mode) => mode.angleShiftDeg ?? 0));
  const largestResonanceShift = shifts.length > 0 ? Math.max(...shifts) : null;
  return {
    isSettled:
      unmatched === 0 &&
      largestAngleShiftDeg <= SETTLED_ANGLE_DEG &&
      (largestResonanceShift ?? 0) <= SETTLED_RESONANCE_SHIFT,
    largestAngleShiftDeg,
    largestResonanceShift,
    unmatched,
  };
}
