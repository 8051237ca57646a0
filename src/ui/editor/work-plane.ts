import type { DesignDocument } from '../../design/document.ts';
import { InputError } from '../../design/errors.ts';
import { orFault } from '../../design/field-errors.ts';
import type { Plane } from '../../design/resolved.ts';
import type { Expression } from '../../design/schema-parts.ts';
import type { Surface } from '../../editing/commands/draw.ts';
import { valuesOf } from '../../editing/sketch/points.ts';
import { Sketch } from '../../editing/sketch/sketch.ts';
import { normalOf } from '../../geometry/shapes/region.ts';
import { heightAbove, scale, type Vec2, type Vec3 } from '../../math/vec3.ts';
import type { PlaneChoice, PlaneName } from './editor-store.ts';

export interface WorkPlane extends Plane {
  readonly surface: Surface;
  readonly normal: Vec3;
  /** What its two coordinates are called. */
  readonly letters: readonly string[];
}

export const NORMAL_AXIS: Readonly<Record<PlaneName, number>> = { xy: 2, xz: 1, yz: 0 };

const LEVEL: WorkPlane = {
  surface: { plane: 'xy' },
  origin: [0, 0, 0],
  u: [1, 0, 0],
  v: [0, 1, 0],
  normal: [0, 0, 1],
  letters: ['x', 'y'],
};

function namedSurface(plane: PlaneName, offset: Expression): Surface {
  const [x, y, z] = [0, 1, 2].map((axis) => (axis === NORMAL_AXIS[plane] ? offset : 0));
  return offset === 0 ? { plane } : { plane, origin: [x, y, z] };
}

/** A sheet in a named plane lends only its offset, so that coordinates stay those of the design. */
function surfaceOf({ parts }: DesignDocument, choice: PlaneChoice): Surface {
  if ('name' in choice) return namedSurface(choice.name, choice.offset);
  const part = parts.find(({ id }, index) => (id ?? `parts[${index}]`) === choice.sheet);
  if (part?.kind !== 'sheet') return LEVEL.surface;
  const { plane, origin } = part;
  return typeof plane === 'string'
    ? namedSurface(plane, origin?.[NORMAL_AXIS[plane]] ?? 0)
    : { plane, origin };
}

/** The xy plane, where the choice no longer holds. */
export function workPlaneOf(document: DesignDocument, choice: PlaneChoice): WorkPlane {
  const surface = surfaceOf(document, choice);
  const found = orFault(() => {
    const sketch = new Sketch({ ...document, parts: [] });
    const { origin, u, v } = sketch.frame(surface.origin, surface.plane);
    return { origin: scale(valuesOf(origin), sketch.unit), u: valuesOf(u), v: valuesOf(v) };
  });
  if (found instanceof InputError) return LEVEL;
  const letters = typeof surface.plane === 'string' ? surface.plane.split('') : ['u', 'v'];
  return { ...found, surface, normal: normalOf(found), letters };
}

export const coordinatesIn = ({ origin, u, v }: Plane, point: Vec3): Vec2 => [
  heightAbove(point, origin, u),
  heightAbove(point, origin, v),
];
