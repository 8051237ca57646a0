/** How well one feed would serve the aim, all over the body. */
import { bestOf } from '../../math/scalars.ts';
import { dot, norm, scale, step, vertexAt, type Vec3 } from '../../math/vec3.ts';
import { surfaceField } from '../../solver/fields/surface-field.ts';
import type { ModalCurrents } from '../sites/modal-currents.ts';
import type { Coupling } from '../sites/site.ts';
import type { Solved } from '../solved.ts';
import { UNWANTED_WEIGHT, type Aim } from './purity.ts';
import { spreadOverCoupler } from './spread.ts';

/** The line along which these vectors are strongest together. */
function mainDirection(vectors: readonly Vec3[]): Vec3 {
  let direction = bestOf(vectors, norm);
  for (let pass = 0; pass < 3; pass++) {
    const last = direction;
    const next = vectors.reduce<Vec3>((total, vector) => step(total, vector, dot(vector, last)), [0, 0, 0]);
    direction = scale(next, 1 / (norm(next) || 1));
  }
  return direction;
}

/**
 * The wanted modes' amplitude times their purity, from 0 to 1 at each vertex. It comes from the current along its best
 * direction, or from the charge.
 */
export function couplingMap(
  { design, analysis: { mesh } }: Solved,
  band: readonly ModalCurrents[],
  { wanted, unwanted }: Aim,
  coupling: Coupling,
): Float32Array {
  const fields = band.map(({ frequencyHz, modes }) =>
    modes.map(({ id, eigenvalue, halfRwgs }) => ({
      ...surfaceField(mesh, halfRwgs, frequencyHz),
      significance: 1 / Math.hypot(1, eigenvalue),
      isWanted: wanted.includes(id),
      weight: unwanted.includes(id) ? UNWANTED_WEIGHT : 1,
    })),
  );
  const chosen = fields.flat().filter(({ isWanted }) => isWanted);
  const values = Float64Array.from(
    { length: mesh.triangles.length / (coupling === 'inductive' ? 1 : 3) },
    (_, at) => {
      const [x, y, z] =
        coupling === 'inductive'
          ? mainDirection(
              chosen.map(({ current, significance }) => scale(vertexAt(current, at), significance)),
            )
          : [0, 0, 0];
      let value = 0;
      for (const modes of fields) {
        let [gained, spent] = [0, Number.MIN_VALUE];
        for (const { current, charge, significance, isWanted, weight } of modes) {
          const here =
            coupling === 'inductive'
              ? x * current[3 * at] + y * current[3 * at + 1] + z * current[3 * at + 2]
              : charge[at];
          const power = (significance * here) ** 2;
          spent += weight * power;
          if (isWanted) gained += power;
        }
        value += Math.sqrt(gained) * (gained / spent);
      }
      return value;
    },
  );
  return spreadOverCoupler(design, mesh, values);
}
