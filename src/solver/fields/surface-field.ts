/** From the amperes in each half RWG to current and charge on the whole mesh. */
import type { Mesh } from '../../geometry/mesh.ts';
import { blend, vertexAt, type Vec3 } from '../../math/vec3.ts';
import type { ModeField } from '../results.ts';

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
