import type { WirePart } from '../../../design/resolved.ts';
import { distance } from '../../../math/vec3.ts';
import { distanceTo, figureOf } from '../../shapes/nearest.ts';
import { LEAST_WIDTH, WIDTH_PER_RADIUS } from '../../wires/conductors.ts';
import type { PartKind } from './kind.ts';

export const wire: PartKind<WirePart> = {
  measure: 'length',
  extent: ({ path }) =>
    path.kind === 'arc'
      ? Math.hypot(path.radius * Math.min(2, Math.abs(path.to - path.from)), path.rise)
      : path.points.reduce((most, point) => Math.max(most, distance(point, path.points[0])), 0),
  tolerance: ({ radius }) => (0.99 * WIDTH_PER_RADIUS * radius) / LEAST_WIDTH,
  distanceFrom: (part, tolerance) => distanceTo.bind(null, figureOf(part, tolerance)),
};
