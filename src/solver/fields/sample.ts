/** The reported modes at any one frequency, for the cursor. */
import type { Analysis } from '../analysis.ts';
import type { Model } from '../model/model.ts';
import type { FieldSample, Pattern } from '../results.ts';
import { PHI_COUNT, THETA_COUNT, patternGrid, polarisedFields } from './directions.ts';
import { type ModeVectors, takeSnapshot } from './snapshot.ts';
import { slotCurrents, surfaceField } from './surface-field.ts';

function patternOf(model: Model, mode: ModeVectors, order: number): Pattern {
  const { data } = polarisedFields(model, [mode], order, patternGrid());
  const directivity = new Float32Array(data.length / 4);
  for (let at = 0; at < data.length; at++) directivity[at >> 2] += 4 * Math.PI * data[at] * data[at];
  return { id: mode.id, thetaCount: THETA_COUNT, phiCount: PHI_COUNT, directivity };
}

export function sampleFields(
  analysis: Analysis,
  frequencyHz: number,
  patternModeId: number | null,
): FieldSample {
  const { model, mesh } = analysis;
  const { order, modes } = takeSnapshot(analysis, frequencyHz);
  const radiating = modes.find(({ id }) => id === patternModeId);
  return {
    frequencyHz,
    modes: modes.map(({ id, eigenvalue, symmetryClass, unknowns }) => ({
      id,
      eigenvalue,
      ...surfaceField(mesh, slotCurrents(model, symmetryClass, unknowns, mesh.triangles.length), frequencyHz),
    })),
    pattern: radiating ? patternOf(model, radiating, order) : null,
  };
}
