/** From a class's unknowns to current and charge on the whole mesh. */
import type { Mesh } from '../../geometry/mesh.ts';
import { FREE_SPACE_IMPEDANCE } from '../../design/constants.ts';
import { paritySign } from '../model/class-basis.ts';
import { type Model, currentScale } from '../model/model.ts';
import type { ModeField } from '../results.ts';

/** The amperes that leave each triangle through the side of each slot, for unknowns scaled as a mode's are. */
export function slotCurrents(
  model: Model,
  symmetryClass: number,
  unknowns: Float64Array,
  slotCount: number,
): Float64Array {
  const { parity, users } = model.classes[symmetryClass];
  const currents = new Float64Array(slotCount);
  // The solver's matrices are in units of the impedance of free space.
  const scale = currentScale(model) / Math.sqrt(FREE_SPACE_IMPEDANCE);
  const signs = model.imageSlots.map((_, image) => scale * paritySign(parity, image));
  for (let slot = 0; slot < 3 * model.triangleCount; slot++) {
    let sum = 0;
    for (let use = users.starts[slot]; use < users.starts[slot + 1]; use++)
      sum += users.weights[use] * unknowns[users.indices[use]];
    for (let image = 0; image < signs.length; image++) {
      const target = model.imageSlots[image][slot];
      // Later slots lie on the image in a ground.
      if (target < slotCount) currents[target] += signs[image] * sum;
    }
  }
  return currents;
}

/** J = Σ Iᵢ·(r − vᵢ)/2A at the corners, and ρ = j∇·J/ω. */
export function surfaceField(
  { vertices, triangles }: Mesh,
  currents: Float64Array,
  frequencyHz: number,
): Pick<ModeField, 'current' | 'charge'> {
  const current = new Float32Array(3 * triangles.length);
  const charge = new Float32Array(triangles.length / 3);
  const ab = new Float64Array(3);
  const ac = new Float64Array(3);
  for (let slot = 0; slot < triangles.length; slot += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const a = vertices[3 * triangles[slot] + axis];
      ab[axis] = vertices[3 * triangles[slot + 1] + axis] - a;
      ac[axis] = vertices[3 * triangles[slot + 2] + axis] - a;
    }
    const twiceArea = Math.sqrt(
      (ab[1] * ac[2] - ab[2] * ac[1]) ** 2 +
        (ab[2] * ac[0] - ab[0] * ac[2]) ** 2 +
        (ab[0] * ac[1] - ab[1] * ac[0]) ** 2,
    );
    const spread = (currents[slot] + currents[slot + 1] + currents[slot + 2]) / twiceArea;
    charge[slot / 3] = spread / (Math.PI * frequencyHz);
    for (let axis = 0; axis < 3; axis++) {
      const atFirst = -(currents[slot + 1] * ab[axis] + currents[slot + 2] * ac[axis]) / twiceArea;
      current[3 * slot + axis] = atFirst;
      current[3 * slot + 3 + axis] = atFirst + spread * ab[axis];
      current[3 * slot + 6 + axis] = atFirst + spread * ac[axis];
    }
  }
  return { current, charge };
}
