/** Solves a design again on a finer mesh, and tells how far its modes moved. */
import { InputError } from '../../design/errors.ts';
import type { ResolvedDesign } from '../../design/resolved.ts';
import { meshDesign } from '../../geometry/mesh-design.ts';
import { toDegrees } from '../../math/angles.ts';
import type { Pool } from '../compute/pool.ts';
import { angleBetween } from '../modes/match.ts';
import type { MeshCheck, Mode } from '../results.ts';
import { analyseModes, type Analysis, type AnalysisOptions } from './analyse.ts';

/** Divides the size of the cells, which about doubles the unknowns. */
export const REFINEMENT = 1.5;

function largestShiftDeg(coarse: Mode, fine: Mode): number | null {
  const shifts = coarse.eigenvalues.flatMap((value, i) => {
    const other = fine.eigenvalues[i];
    return value === null || other === null ? [] : [toDegrees(angleBetween(value, other))];
  });
  return shifts.length > 0 ? Math.max(...shifts) : null;
}

/** Pairs resonances that are each other's nearest, and lists the rest alone. */
function pairResonances(coarse: Mode, fine: Mode | undefined): MeshCheck['modes'][number]['resonances'] {
  const [before, after] = [coarse, fine].map(
    (mode) => mode?.resonances.map(({ frequencyHz }) => frequencyHz) ?? [],
  );
  const nearest = (hz: number, others: readonly number[]): number | null =>
    others.toSorted((a, b) => Math.abs(a - hz) - Math.abs(b - hz))[0] ?? null;
  const pairs = before.map((coarseHz) => {
    const fineHz = nearest(coarseHz, after);
    return { coarseHz, fineHz: fineHz !== null && nearest(fineHz, before) === coarseHz ? fineHz : null };
  });
  const unpaired = after.filter((hz) => !pairs.some(({ fineHz }) => fineHz === hz));
  return [...pairs, ...unpaired.map((fineHz) => ({ coarseHz: null, fineHz }))];
}

export async function checkMesh(
  design: ResolvedDesign,
  analysis: Analysis,
  pool: Pool,
  { onProgress, signal }: Pick<AnalysisOptions, 'onProgress' | 'signal'> = {},
): Promise<MeshCheck> {
  const coarse = analysis.result;
  const pinnedIds = coarse.modes.map(({ id }) => id);
  let fine;
  try {
    const mesh = meshDesign(design, {
      topFrequencyHz: Math.max(...coarse.frequenciesHz),
      quality: design.meshQuality,
      refinement: REFINEMENT,
    });
    fine = (
      await analyseModes(mesh, analysis.request, pool, { onProgress, signal, previous: analysis, pinnedIds })
    ).result;
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`The finer mesh cannot be solved. ${error.message}`)
      : error;
  }
  const finer = new Map(fine.modes.map((mode) => [mode.id, mode]));
  return {
    unknowns: [coarse.unknowns, fine.unknowns],
    modes: coarse.modes.map((mode) => {
      const other = finer.get(mode.id);
      return {
        id: mode.id,
        angleShiftDeg: other ? largestShiftDeg(mode, other) : null,
        resonances: pairResonances(mode, other),
      };
    }),
  };
}
