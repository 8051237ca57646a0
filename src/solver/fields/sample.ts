/** The reported modes at any one frequency, for the cursor. */
import type { Analysis } from '../analysis.ts';
import { withScratch } from '../kernels/heap.ts';
import { fromRows, product, rowOf, transpose } from '../linear/matrix.ts';
import { wavenumberOf } from '../model/frame.ts';
import { solveModes } from '../modes/solve-modes.ts';
import { FullOperators } from '../operators/full-operators.ts';
import { waveOrder } from '../operators/waves.ts';
import type { FieldSample } from '../results.ts';
import { ReducedOperators } from '../sweep/reduced-operators.ts';
import { placeCurves } from '../tracking/follow.ts';
import { blendRows } from '../tracking/match.ts';
import { type WaveCoefficients, directivityPattern } from './far-field.ts';
import { slotCurrents, surfaceField } from './surface-field.ts';

export interface ModeVectors extends WaveCoefficients {
  readonly id: number;
  readonly eigenvalue: number;
  /** On the class's RWG functions. */
  readonly unknowns: Float64Array;
}

/** Sorted by id. A frequency outside the band is taken at its nearer end. */
export function modesAt(analysis: Analysis, frequencyHz: number): { k: number; modes: ModeVectors[] } {
  const { model, modeCount, curves, identities, operators: given, depth, result } = analysis;
  const stations = curves.flat()[0]?.stations ?? [];
  const k = Math.min(
    Math.max(wavenumberOf(model.frame, frequencyHz), stations[0]?.k ?? 0),
    stations.at(-1)?.k ?? Infinity,
  );
  const ids = new Set(result.modes.map(({ id }) => id));
  const classes = [...new Set(result.modes.map(({ symmetryClass }) => symmetryClass))];
  const modes = withScratch(() => {
    const operators =
      'reduced' in given
        ? new ReducedOperators(model, given.reduced, classes)
        : new FullOperators(model, given.corrections);
    return solveModes(operators, { k, classes, order: waveOrder(k, modeCount), ...depth }).flatMap(
      (solution, i) => {
        const symmetryClass = classes[i];
        const { eigenvalues, patterns } = solution.modes;
        const placed = [...placeCurves(curves[symmetryClass], k, solution.modes)].flatMap(
          ([curve, { mode, shape }]) => {
            const identity = identities.get(curve);
            if (!identity || !ids.has(identity.id)) return [];
            return [
              {
                id: identity.id,
                mode,
                shape: { ...shape, weights: shape.weights.map((weight) => identity.sign * weight) },
              },
            ];
          },
        );
        const currents = transpose(solution.currents(eigenvalues.length));
        const chosen = fromRows(
          placed.map(({ shape }) => blendRows(shape, currents)),
          currents.columns,
        );
        const unknowns =
          'bases' in given ? product(chosen, given.bases[symmetryClass], { transposeB: true }) : chosen;
        return placed.map(({ id, mode, shape }, row) => ({
          id,
          symmetryClass,
          eigenvalue: eigenvalues[mode],
          coefficients: blendRows(shape, patterns),
          unknowns: rowOf(unknowns, row),
        }));
      },
    );
  });
  return { k, modes: modes.sort((a, b) => a.id - b.id) };
}

export function sampleFields(
  analysis: Analysis,
  frequencyHz: number,
  patternModeId: number | null,
): FieldSample {
  const { model, mesh, modeCount } = analysis;
  const { k, modes } = modesAt(analysis, frequencyHz);
  const radiating = modes.find(({ id }) => id === patternModeId);
  return {
    frequencyHz,
    modes: modes.map(({ id, eigenvalue, symmetryClass, unknowns }) => ({
      id,
      eigenvalue,
      ...surfaceField(mesh, slotCurrents(model, symmetryClass, unknowns, mesh.triangles.length), frequencyHz),
    })),
    pattern: radiating
      ? { id: radiating.id, ...directivityPattern(model, radiating, waveOrder(k, modeCount)) }
      : null,
  };
}
