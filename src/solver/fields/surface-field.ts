/** From a class's unknowns to current and charge on the whole mesh. */
import { FREE_SPACE_IMPEDANCE } from '../../design/constants.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { blend, vertexAt, type Vec3 } from '../../math/vec3.ts';
import { paritySign } from '../basis/class-basis.ts';
import { currentScale, type Model } from '../model/model.ts';
import type { ModeField } from '../results.ts';

/** The amperes that leave each triangle through the side of each half RWG, for unknowns scaled as a mode's are. */
export function halfRwgCurrents(
  model: Model,
  symmetryClass: number,
  unknowns: Float64Array,
  halfCount: number,
): Float64Array {
  const { parity, users } = model.classes[symmetryClass];
  const currents = new Float64Array(halfCount);
  // The solver's matrices are in units of the impedance of free space.
  const scale = currentScale(model) / Math.sqrt(FREE_SPACE_IMPEDANCE);
  const signs = model.imageHalfRwgs.map((_, image) => scale * paritySign(parity, image));
  for (let half = 0; half < 3 * model.triangleCount; half++) {
    let sum = 0;
    for (let use = users.starts[half]; use < users.starts[half + 1]; use++)
      sum += users.weights[use] * unknowns[users.indices[use]];
    for (let image = 0; image < signs.length; image++) {
      const target = model.imageHalfRwgs[image][half];
      // Later half RWGs lie on the image in a ground.
      if (target < halfCount) currents[target] += signs[image] * sum;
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
  for (let half = 0; half < triangles.length; half += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const a = vertices[3 * triangles[half] + axis];
      ab[axis] = vertices[3 * triangles[half + 1] + axis] - a;
      ac[axis] = vertices[3 * triangles[half + 2] + axis] - a;
    }
    const twiceArea = Math.sqrt(
      (ab[1] * ac[2] - ab[2] * ac[1]) ** 2 +
        (ab[2] * ac[0] - ab[0] * ac[2]) ** 2 +
        (ab[0] * ac[1] - ab[1] * ac[0]) ** 2,
    );
    const spread = (currents[half] + currents[half + 1] + currents[half + 2]) / twiceArea;
    charge[half / 3] = spread / (Math.PI * frequencyHz);
    for (let axis = 0; axis < 3; axis++) {
      const atFirst = -(currents[half + 1] * ab[axis] + currents[half + 2] * ac[axis]) / twiceArea;
      current[3 * half + axis] = atFirst;
      current[3 * half + 3 + axis] = atFirst + spread * ab[axis];
      current[3 * half + 6 + axis] = atFirst + spread * ac[axis];
    }
  }
  return { current, charge };
}

/** The current at barycentric `weights` of a triangle. */
export function currentAt(field: Pick<ModeField, 'current'>, triangle: number, weights: Vec3): Vec3 {
  const corners = [0, 1, 2].map((corner) => vertexAt(field.current, 3 * triangle + corner));
  return blend(corners, weights);
}
