/** One design of a study or a search, solved over its own band on its own mesh. */
import type { DesignDocument } from '../../design/document.ts';
import { resolveDesign } from '../../design/resolve.ts';
import type { Band } from '../../design/resolved.ts';
import { meshDesign } from '../../geometry/mesh-design.ts';
import { mean } from '../../math/scalars.ts';
import type { Pool } from '../../solver/compute/pool.ts';
import { bestAssignment } from '../../solver/linear/assignment.ts';
import { angleBetween } from '../../solver/modes/match.ts';
import type { ModalResult, Mode } from '../../solver/results.ts';
import { analyseModes, type Analysis, type AnalysisOptions } from '../../solver/run/analyse.ts';

export interface SolveSettings extends AnalysisOptions {
  /** In place of the document's. */
  readonly band?: Band;
  /** Divides the size of the cells. */
  readonly refinement?: number;
}

export async function solveDocument(
  document: DesignDocument,
  pool: Pool,
  settings: SolveSettings,
): Promise<Analysis> {
  const design = resolveDesign(document);
  const { band = design.band!, refinement, previous } = settings;
  const { modeCount, modeNames, circuitry, meshQuality: quality } = design;
  const made = meshDesign(design, { topFrequencyHz: band.toHz, quality, refinement });
  // Given the very same mesh, the solver keeps its matrices.
  const mesh = previous && JSON.stringify(previous.mesh) === JSON.stringify(made) ? previous.mesh : made;
  const frequencies = { kind: 'band', band, direct: false } as const;
  return analyseModes(
    mesh,
    { frequencies, modeCount, modeNames, useSymmetry: true, circuitry },
    pool,
    settings,
  );
}

/** A mode of the same design as the user already knows it. Edits leave other numbers than a fresh solve gives. */
export type KnownMode = Pick<Mode, 'id' | 'label' | 'symmetryClass' | 'curve'>;

const COMPARED_POINTS = 7;
/** In radians. */
const [LARGEST_DIFFERENCE, OTHER_CLASS] = [0.2, 0.01];

function difference(known: KnownMode, { curve, symmetryClass }: Mode): number {
  const { frequenciesHz, eigenvalues } = known.curve;
  const angles = Array.from({ length: COMPARED_POINTS }, (_, i) => {
    const point = Math.floor(((i + 0.5) * frequenciesHz.length) / COMPARED_POINTS);
    const own = curve.eigenvalues[curve.frequenciesHz.findIndex((hz) => hz >= frequenciesHz[point])] ?? null;
    return own === null || eigenvalues[point] === null ? 0 : angleBetween(own, eigenvalues[point]);
  });
  return mean(angles) + (symmetryClass === known.symmetryClass ? 0 : OTHER_CLASS);
}

/** The known mode that each of the result's is, by its id there. They are told by their curves. */
export function recognise({ modes }: ModalResult, known: readonly KnownMode[]): Map<number, KnownMode> {
  const data = Float64Array.from(
    modes.flatMap((mode) => known.map((other) => Math.max(0, LARGEST_DIFFERENCE - difference(other, mode)))),
  );
  const columns = bestAssignment({ rows: modes.length, columns: known.length, data });
  return new Map(
    modes.flatMap(({ id }, row) =>
      columns[row] >= 0 && data[row * known.length + columns[row]] > 0 ? [[id, known[columns[row]]]] : [],
    ),
  );
}
