/** Editing a wire. */
import type { DesignDocument } from '../../design/document.ts';
import type { PartDocument } from '../../design/parts/kinds.ts';
import type { WireDocument } from '../../design/parts/wire.ts';
import { indexIn } from '../../design/paths.ts';
import type { WirePart } from '../../design/resolved.ts';
import type { Expression, ExpressionTriple } from '../../design/schema-parts.ts';
import { figureOf } from '../../geometry/shapes/nearest.ts';
import { pathOf, type Path } from '../../geometry/shapes/path.ts';
import { TURN } from '../../math/angles.ts';
import { roundDown } from '../../math/round-numbers.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { shiftedPoint } from '../document/shift.ts';
import { Transformer } from '../shapes/transform.ts';
import { turned } from '../sketch/isometry.ts';
import { between, scaled, sizeOf, writePlane } from '../sketch/points.ts';
import { Sketch } from '../sketch/sketch.ts';
import { TOUCHING, type PartKind, type Preset, type PresetSizes } from './kind.ts';

export interface LaidWire {
  readonly index: number;
  readonly part: WirePart;
  readonly axis: Path;
  readonly points: readonly Vec3[];
}

const MOST_WIRE_POINTS = 2000;

export function layWire(part: WirePart): LaidWire {
  const [index, axis] = [indexIn(part.field), pathOf(part.path, TOUCHING * part.radius)];
  if (part.path.kind === 'polyline') return { index, part, axis, points: part.path.points };
  const count = Math.min(MOST_WIRE_POINTS, Math.ceil((48 * Math.abs(part.path.to - part.path.from)) / TURN));
  const points = Array.from({ length: count + 1 }, (_, i) => axis.pointAt((axis.length * i) / count));
  return { index, part, axis, points };
}

/** The points of a wire that is a polyline, to read or to change in a sketch. None for any other part. */
export function polylineOf(part: PartDocument): ExpressionTriple[] {
  return part.kind === 'wire' && part.path.kind === 'polyline' ? part.path.points : [];
}

export function moveWirePoint(
  document: DesignDocument,
  part: number,
  index: number,
  point: Vec3,
): DesignDocument {
  const sketch = new Sketch(document);
  const points = polylineOf(sketch.document.parts[part]);
  if (points.length === 0) return document;
  const isClosed = sizeOf(between(sketch.point(points[0]), sketch.point(points.at(-1)))) === 0;
  sketch.measured(point).forEach(({ value }, axis) => {
    points[index][axis] = sketch.adjusted(points[index][axis], value, part);
  });
  if (isClosed && index === 0) points[points.length - 1] = [...points[0]];
  return sketch.document;
}

type PathDocument = WireDocument['path'];

function preset(label: string, path: (sizes: PresetSizes) => PathDocument): Preset {
  const make: Preset['make'] = (sizes) => ({
    kind: 'wire',
    radius: roundDown(sizes.wavelength / 240),
    path: path(sizes),
  });
  return { group: 'Wires', label, make };
}

const upright = (...heights: Expression[]): PathDocument => ({
  kind: 'polyline',
  points: heights.map((z) => [0, 0, z]),
});

function dipole({ of, parameter }: PresetSizes): PathDocument {
  const length = parameter('length', 2 * of(0.24));
  return upright(`-${length}/2`, `${length}/2`);
}

function transformedPath(path: PathDocument, transformer: Transformer): PathDocument {
  if (path.kind === 'polyline') return { ...path, points: path.points.map((at) => transformer.point(at)) };
  const { sketch, isometry, isShift } = transformer;
  const centre = transformer.point(path.centre);
  if (isShift) return { ...path, centre };
  const { u, v } = sketch.frame(path.centre, path.plane);
  // A helix rises along u × v, which a mirror would reverse: it changes hands instead.
  const isOtherHand = path.kind === 'helix' && isometry.isMirror;
  const plane = writePlane(turned(isometry, u), scaled(turned(isometry, v), isOtherHand ? -1 : 1));
  return { ...path, centre, plane, ...(isOtherHand && { hand: path.hand === 'right' ? 'left' : 'right' }) };
}

export const wireKind: PartKind<WireDocument, WirePart> = {
  presets: {
    dipole: { ...preset('Dipole with a port', dipole), fedAt: 0.5 },
    wire: { ...preset('Straight wire', ({ of }) => upright(0, of(0.24))), standsOnGround: true },
    loop: preset('Loop', ({ of }) => ({ kind: 'loop', plane: 'xy', radius: of(0.16) })),
    arc: preset('Arc', ({ of }) => ({ kind: 'arc', plane: 'xy', radius: of(0.16), from: 0, to: '180deg' })),
    helix: preset('Helix', ({ of }) => ({
      kind: 'helix',
      plane: 'xy',
      radius: of(0.16),
      pitch: of(0.22),
      turns: 3,
      hand: 'right',
    })),
  },
  spanOf: (part) => layWire(part).points,
  figureOf: (part) => figureOf(part, TOUCHING * part.radius),
  shifted: ({ path, ...part }, by) => ({
    ...part,
    path:
      path.kind === 'polyline'
        ? { ...path, points: path.points.map((at) => shiftedPoint(at, by)) }
        : { ...path, centre: shiftedPoint(path.centre ?? [0, 0, 0], by) },
  }),
  transformed: (part, transformer) => ({ ...part, path: transformedPath(part.path, transformer) }),
  structureOf: ({ path }) => (path.kind === 'polyline' ? path.points.length : path.kind),
  circleOf: ({ path }) => (path.kind === 'polyline' ? undefined : path),
};
