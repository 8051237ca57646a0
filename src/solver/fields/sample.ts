/** The reported modes at any one frequency, for the cursor. */
import type { Analysis } from '../analysis/analysis.ts';
import { halfRwgCurrents } from '../model/rwg-functions.ts';
import type { FieldSample } from '../results.ts';
import { takeSnapshot } from './snapshot.ts';
import { surfaceField } from './surface-field.ts';

export function sampleFields(analysis: Analysis, frequencyHz: number): FieldSample {
  const { model, mesh } = analysis;
  const { modes } = takeSnapshot(analysis, frequencyHz);
  return {
    frequencyHz,
    modes: modes.map(({ id, eigenvalue, symmetryClass, unknowns }) => ({
      id,
      eigenvalue,
      ...surfaceField(
        mesh,
        halfRwgCurrents(model, symmetryClass, unknowns, mesh.triangles.length),
        frequencyHz,
      ),
    })),
  };
}
