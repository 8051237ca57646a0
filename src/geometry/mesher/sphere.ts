/** Closed surfaces about the origin, mirror-symmetric in the three coordinate planes. */
import { cross, distance, dot, scale, step, unit, type Vec3 } from '../../math/vec3.ts';
import { unfold, weld, type Surface, type Triangle } from '../cells/surface.ts';

const GOLDEN = (1 + Math.sqrt(5)) / 2;
/** The angle that an edge of the icosahedron subtends at its centre. */
const EDGE_ANGLE = Math.atan(2);

function icosahedronFaces(): [Vec3, Vec3, Vec3][] {
  const corners = [1, -1].flatMap((p) =>
    [GOLDEN, -GOLDEN].flatMap((q): Vec3[] => [
      [0, p, q],
      [p, q, 0],
      [q, 0, p],
    ]),
  );
  const faces: [Vec3, Vec3, Vec3][] = [];
  corners.forEach((a, i) => {
    const neighbours = corners.slice(i + 1).filter((other) => distance(a, other) < 2.1);
    for (const b of neighbours) {
      for (const c of neighbours) {
        if (b !== c && distance(b, c) < 2.1 && dot(a, cross(b, c)) > 0) faces.push([a, b, c]);
      }
    }
  });
  return faces;
}

function withVolume({ points, triangles }: Surface, volume: number): Surface {
  const own = triangles.reduce((sum, [a, b, c]) => sum + dot(points[a], cross(points[b], points[c])) / 6, 0);
  return { points: points.map((point) => scale(point, Math.cbrt(volume / own))), triangles };
}

/** Each face of an icosahedron cut into divisions² triangles. Its symmetry keeps the modes of n ≤ 2 degenerate. */
export function geodesicSphere(radius: number, divisions: number): Surface {
  // Sine weights space the points evenly along each edge's great circle.
  const weight = (steps: number): number => Math.sin((EDGE_ANGLE * steps) / divisions);
  const faces = icosahedronFaces().map(([a, b, c]): Surface => {
    const points: Vec3[] = [];
    const triangles: Triangle[] = [];
    for (let row = 0; row <= divisions; row++) {
      for (let i = 0; i <= row; i++) {
        const at = points.length;
        points.push(unit(step(step(scale(a, weight(divisions - row)), b, weight(row - i)), c, weight(i))));
        if (i > 0) triangles.push([at - row - 1, at - 1, at]);
        if (i > 0 && i < row) triangles.push([at - row - 1, at, at - row]);
      }
    }
    return { points, triangles };
  });
  return withVolume(weld(faces, 1e-9), (4 / 3) * Math.PI * radius ** 3);
}

/** Polar angles of the rings from the pole to the equator. Even steps of angle crowd them where the surface bends. */
function ringAngles(equatorial: number, polar: number, cell: number, angleStep: number): number[] {
  const samples = 512;
  const sample = Math.PI / 2 / samples;
  const cellsTo = [0];
  for (let i = 0; i < samples; i++) {
    const speed = Math.hypot(equatorial * Math.cos((i + 0.5) * sample), polar * Math.sin((i + 0.5) * sample));
    cellsTo.push(cellsTo[i] + sample * Math.max(speed / (0.87 * cell), 1 / angleStep));
  }
  const count = Math.ceil(cellsTo[samples] - 0.2718);
  return Array.from({ length: count }, (_, ring) => {
    const wanted = (cellsTo[samples] * (ring + 1)) / count;
    const i = Math.min(
      samples - 1,
      cellsTo.findLastIndex((cells) => cells <= wanted),
    );
    return sample * (i + (wanted - cellsTo[i]) / (cellsTo[i + 1] - cellsTo[i]));
  });
}

/** Rings about the z axis, with the symmetry of a square, which keeps the modes of odd order in degenerate pairs. */
export function ringedSpheroid(equatorial: number, polar: number, cell: number, angleStep: number): Surface {
  const wedge = Math.PI / 4;
  const points: Vec3[] = [[0, 0, polar]];
  const triangles: Triangle[] = [];
  let [innerStart, innerSides] = [0, 0];
  for (const angle of ringAngles(equatorial, polar, cell, angleStep)) {
    const radius = equatorial * Math.sin(angle);
    const sides = Math.max(
      1,
      Math.ceil((wedge * radius) / Math.min(cell, 1.5 * angleStep * equatorial) - 0.2718),
    );
    const pitch = wedge / sides;
    // The polygon takes the area of its circle.
    const reach = radius * Math.sqrt(pitch / Math.sin(pitch));
    const start = points.length;
    for (let i = 0; i <= sides; i++) {
      points.push([reach * Math.cos(i * pitch), reach * Math.sin(i * pitch), polar * Math.cos(angle)]);
    }
    for (let inner = 0, outer = 0; inner < innerSides || outer < sides;) {
      const outerIsBehind = (2 * outer + 1) * innerSides <= (2 * inner + 1) * sides;
      if (inner === innerSides || (outer < sides && outerIsBehind)) {
        triangles.push([innerStart + inner, start + outer, start + ++outer]);
      } else {
        triangles.push([innerStart + inner, start + outer, innerStart + ++inner]);
      }
    }
    [innerStart, innerSides] = [start, sides];
  }
  const normals: Vec3[] = [unit([1, -1, 0]), [1, 0, 0], [0, 1, 0], [0, 0, 1]];
  const whole = unfold({ points, triangles }, [0, 0, 0], normals, 1e-7 * Math.min(equatorial, polar));
  return withVolume(whole, (4 / 3) * Math.PI * equatorial ** 2 * polar);
}
