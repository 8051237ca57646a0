/** A current of the solver's, on its mesh, with the arrows of a closed form's picture so that the two compare. */
import type { Mesh } from '../../../geometry/mesh.ts';
import { cross, dot, subtract, vertexAt, type Vec3 } from '../../../math/vec3.ts';
import { currentAt } from '../../../solver/fields/surface-field.ts';
import { bodyOf, cornersOf, type Body } from '../../surface/body.ts';
import { surfaceValues, type SurfaceField } from '../../surface/surface-values.ts';
import { onScale, type Arrow, type Scene } from '../scene/scene.ts';

interface Foot {
  readonly triangle: number;
  readonly weights: Vec3;
}

/** Where the line along an arrow's normal meets the mesh, on the arrow's own side of the body. */
function footOf(corners: readonly Vec3[][], { point, normal }: Arrow): Foot {
  let best: Foot = { triangle: 0, weights: [-Infinity, 0, 0] };
  corners.forEach((three, triangle) => {
    if (dot(three[0], point) <= 0 && dot(point, point) > 0.25) return;
    const [a, b, c] = three.map((corner) => subtract(corner, point));
    const areas = [cross(b, c), cross(c, a), cross(a, b)].map((area) => dot(area, normal));
    const total = areas[0] + areas[1] + areas[2];
    const weights: Vec3 = [areas[0] / total, areas[1] / total, areas[2] / total];
    if (Math.min(...weights) > Math.min(...best.weights)) best = { triangle, weights };
  });
  return best;
}

/** A body is only ever compared with pictures of one layout. */
const feetByBody = new WeakMap<Body, Foot[]>();

function feetOn(body: Body, arrows: readonly Arrow[]): Foot[] {
  const known = feetByBody.get(body);
  if (known) return known;
  const corners = body.sheetTriangles.map((triangle) => cornersOf(body, triangle));
  const feet = arrows.map((arrow) => footOf(corners, arrow));
  feetByBody.set(body, feet);
  return feet;
}

/** @param fullScale In A/m. */
export function meshScene(mesh: Mesh, field: SurfaceField, model: Scene, fullScale: number): Scene {
  const body = bodyOf(mesh);
  const { positions, triangles, edges } = body;
  const values = surfaceValues(body, field, 'current');
  const feet = feetOn(body, model.arrows);
  const arrows = model.arrows.map((arrow, index) => ({
    ...arrow,
    vector: currentAt(field, feet[index].triangle, feet[index].weights),
  }));
  return {
    ...model,
    positions,
    triangles,
    levels: values.levels.map((level) => (level * values.fullScale) / fullScale),
    arrows: onScale(arrows, fullScale),
    lines: Array.from({ length: edges.length / 2 }, (_, edge) => [
      vertexAt(positions, edges[2 * edge]),
      vertexAt(positions, edges[2 * edge + 1]),
    ]),
    hasFaintLines: true,
  };
}
