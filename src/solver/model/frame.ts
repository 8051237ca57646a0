/** The solver's own coordinates: the body fits the unit ball, and its mirror planes are coordinate planes. */
import { SPEED_OF_LIGHT } from '../../design/constants.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { GLOBAL_AXES, type MeshSymmetry, type MirrorPlane } from '../../geometry/mirror-planes.ts';
import {
  cross,
  dot,
  norm,
  reject,
  scale,
  step,
  subtract,
  unit,
  vertexAt,
  type Vec3,
} from '../../math/vec3.ts';

export interface Frame {
  readonly origin: Vec3;
  /** Right-handed. */
  readonly axes: readonly Vec3[];
  /** Of the sphere about the origin that holds the body, in metres: the a of ka. */
  readonly radius: number;
}

export interface PlacedMesh {
  readonly frame: Frame;
  /** The mirror normal to each axis, if any. */
  readonly planes: readonly (MirrorPlane | undefined)[];
  /** In the frame, and exactly symmetric. */
  readonly vertices: Float64Array;
}

const CENTRING_STEPS = 100;

/** The wavenumber in the frame's units, which is ka. */
export function wavenumberOf(frame: Frame, frequencyHz: number): number {
  return (2 * Math.PI * frequencyHz * frame.radius) / SPEED_OF_LIGHT;
}

export function frequencyOf(frame: Frame, k: number): number {
  return k / wavenumberOf(frame, 1);
}

/** Gives each plane the axis nearest to its normal, so that an untilted body keeps x, y and z. */
function chooseAxes(planes: readonly MirrorPlane[]): Pick<PlacedMesh, 'planes'> & { axes: Vec3[] } {
  const byAxis: (MirrorPlane | undefined)[] = [undefined, undefined, undefined];
  const axes: (Vec3 | undefined)[] = [undefined, undefined, undefined];
  const rest = (direction: Vec3): Vec3 =>
    axes.reduce<Vec3>((left, axis) => (axis ? reject(left, axis) : left), direction);
  const bestFree = (score: (axis: number) => number): number =>
    [0, 1, 2].filter((axis) => !axes[axis]).reduce((a, b) => (score(b) > score(a) ? b : a));
  for (const plane of planes) {
    const axis = bestFree((i) => Math.abs(plane.normal[i]));
    byAxis[axis] = plane;
    axes[axis] = unit(rest(scale(plane.normal, plane.normal[axis] < 0 ? -1 : 1)));
  }
  for (let known = planes.length; known < 3; known++) {
    const free = GLOBAL_AXES.map(rest);
    axes[bestFree((i) => norm(free[i]))] = unit(free.reduce((a, b) => (norm(b) > norm(a) ? b : a)));
  }
  const [x, y] = axes.filter((axis) => axis !== undefined);
  return { planes: byAxis, axes: [x, y, cross(x, y)] };
}

/** Nearly the centre of the smallest enclosing ball (Bădoiu and Clarkson), kept on the mirror planes. */
function centreOf(local: Float64Array, used: readonly number[], isFree: readonly boolean[]): number[] {
  const centre = [0, 0, 0];
  for (let pass = 0; pass < CENTRING_STEPS && isFree.includes(true); pass++) {
    let far = 0;
    let largest = -1;
    for (const vertex of used) {
      const at = 3 * vertex;
      const squared =
        (local[at] - centre[0]) ** 2 + (local[at + 1] - centre[1]) ** 2 + (local[at + 2] - centre[2]) ** 2;
      if (squared > largest) [far, largest] = [at, squared];
    }
    for (const axis of [0, 1, 2])
      if (isFree[axis]) centre[axis] += (local[far + axis] - centre[axis]) / (pass + 2);
  }
  return centre;
}

export function placeMesh(mesh: Mesh, symmetry: MeshSymmetry): PlacedMesh {
  const { planes, axes } = chooseAxes(symmetry.planes);
  const used = [...new Set(mesh.triangles)];
  const local = new Float64Array(mesh.vertices.length);
  for (const vertex of used) {
    const offset = subtract(vertexAt(mesh.vertices, vertex), symmetry.centre);
    axes.forEach((axis, i) => (local[3 * vertex + i] = dot(offset, axis)));
  }

  // Averaging a vertex with its image makes the two agree to the last bit.
  planes.forEach((plane, mirrored) => {
    for (const vertex of plane ? used : []) {
      const image = plane?.vertexImages[vertex] ?? vertex;
      for (let axis = 0; axis < 3 && image >= vertex; axis++) {
        const sign = axis === mirrored ? -1 : 1;
        const mean = (local[3 * vertex + axis] + sign * local[3 * image + axis]) / 2;
        local[3 * image + axis] = sign * mean;
        local[3 * vertex + axis] = mean;
      }
    }
  });

  const isFree = planes.map((plane) => !plane);
  const centre = centreOf(local, used, isFree);
  const centred = local.map((coordinate, i) => coordinate - centre[i % 3]);
  const radius = Math.max(...used.map((vertex) => Math.hypot(...vertexAt(centred, vertex))));
  const origin = axes.reduce<Vec3>((point, axis, i) => step(point, axis, centre[i]), symmetry.centre);
  return {
    frame: { origin, axes, radius },
    planes,
    vertices: centred.map((coordinate) => coordinate / radius),
  };
}
