/** The reported modes at any one frequency, for the cursor. */
import type { Analysis } from '../analysis/analysis.ts';
import { halfRwgCurrents } from '../model/rwg-functions.ts';
import { isFed } from '../operators/attachments.ts';
import type { FieldSample } from '../results.ts';
import { pointOf, resultAt } from './evaluate.ts';
import { takeSnapshot } from './snapshot.ts';
import { surfaceField } from './surface-field.ts';

export function sampleFields(analysis: Analysis, frequencyHz: number): FieldSample {
  const { model, mesh } = analysis;
  const snapshot = takeSnapshot(analysis, frequencyHz, isFed(analysis.request.circuitry));
  return {
    frequencyHz,
    result: resultAt(analysis, pointOf(snapshot, frequencyHz)),
    modes: snapshot.modes.map(({ id, eigenvalue, symmetryClass, unknowns }) => ({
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
